// A record or a class of data. Plain form: an array of its properties' values. A port has an object with them.
import type { TypeName, Value } from '../../engine/catalogue/types.js';
import type { RecordDeclaration } from '../model/declarations.js';
import { defineType, lazy } from '../model/define-type.js';
import { simpleName } from '../model/invocation.js';
import { javaArgument, outwardAt, readCount, writeCount } from '../model/items.js';
import { TAG } from '../model/tags.js';
import type { Property, Resolve, Type } from '../model/type.js';

/** A result may be any object that has the property: as data, as an accessor, or as Java's own method. */
function readProperty(object: Record<string, unknown>, name: string, getter: string): unknown {
  const found = name in object ? object[name] : object[getter];
  return typeof found === 'function' ? found.call(object) : found;
}

export function recordType(name: TypeName, declaration: RecordDeclaration, resolve: Resolve): Type {
  const { binaryName, construction = [] } = declaration;
  const properties = lazy((): Property[] =>
    declaration.properties.map((property) => ({ ...property, type: resolve(property.type) })),
  );
  const each = <T>(use: (property: Property, at: number) => T): T[] => properties().map(use);
  const names = declaration.properties.map((property) => property.name);
  return defineType<readonly Value[]>(
    { kind: 'record', name, binaryName, declaration, properties },
    {
      tag: TAG.array,
      write(out, values) {
        writeCount(out, values.length);
        each(({ type }, at) => type.write(out, values[at]));
      },
      read(input) {
        readCount(input);
        return each(({ type }) => type.read(input));
      },
      shape: (refer) => [
        ...['record', binaryName, construction.map((parameter) => parameter.binaryName).join()],
        ...each(({ type, get, set = '' }, at) => [
          ...[refer(type), get, set],
          String(construction.findIndex(({ property }) => property === at)),
        ]).flat(),
      ],
      words: (values, slots) => ['{', ...each(({ type }, at) => type.words(values[at], slots)), '}'].join(' '),
      readWords(reader) {
        reader.literal('{');
        const values = each(({ type }) => type.readWords(reader));
        reader.literal('}');
        return values;
      },
      store: (values) => Object.fromEntries(each(({ type }, at) => [names[at], type.store(values[at])])),
      load: (stored) =>
        typeof stored === 'object' && names.every((property) => Object.hasOwn(stored as object, property))
          ? each(({ type }, at) => type.load((stored as Record<string, unknown>)[names[at]]))
          : undefined,
      parts: (values) =>
        each(({ type, get }, at) => ({ label: `.${names[at]}`, accessor: `.${get}`, type, value: values[at] })),
      text: (values, jdk) =>
        `${simpleName(name)}[${each(({ type }, at) => `${names[at]}=${type.text(values[at], jdk)}`).join(', ')}]`,
      java(values, writer) {
        const written = (at: number): string => javaArgument(properties()[at].type, values[at], writer);
        const made = `new ${name}(${construction.map(({ property }) => written(property)).join(', ')})`;
        const settings = each(({ set }, at) => {
          if (set === undefined) return [];
          return [set.includes('(') ? set.replace(/\(.*/, () => `(${written(at)})`) : `${set} = ${written(at)}`];
        }).flat();
        if (settings.length === 0) return made;
        const variable = writer.declare(made);
        writer.statements.push(...settings.map((setting) => `${variable}.${setting};`));
        return variable;
      },
      script: (values, writer) =>
        `{ ${each(({ type }, at) => `${names[at]}: ${type.script(values[at], writer)}`).join(', ')} }`,
      inward(port) {
        const converters = lazy(() => each(({ type }) => port.inward(type)));
        return (values) => {
          const object: Record<string, unknown> = {};
          converters().forEach((convert, at) => (object[names[at]] = convert(values[at])));
          return object;
        };
      },
      outward(port) {
        const readers = lazy(() =>
          each(({ type, get }, at) => {
            const [label, getter, convert] = [`.${names[at]}`, get.replace('()', ''), port.outward(type)];
            return (object: Record<string, unknown>) =>
              outwardAt(label, convert, readProperty(object, names[at], getter));
          }),
        );
        return (value) =>
          typeof value === 'object' ? readers().map((read) => read(value as Record<string, unknown>)) : undefined;
      },
      expected: `an object with ${names.join(', ')}`,
    },
  );
}
