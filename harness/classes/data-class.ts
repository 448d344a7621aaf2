// The properties of a record or a class of data, and how Java builds one from them.
import { is, type ClassFile, type ClassMember } from '../../oracles/class-files/class-file.js';
import { parseFieldSignature, parseMethodSignature, type GenericType } from '../../oracles/class-files/signatures.js';
import type { PropertyDeclaration, RecordDeclaration } from '../../values/model/declarations.js';
import type { BoundClass } from './class-library.js';

export interface FoundProperty extends Omit<PropertyDeclaration, 'type'> {
  readonly type: GenericType;
  /** The field that holds it. */
  readonly field?: ClassMember;
  readonly descriptor: string;
}

const isOpen = (member: ClassMember): boolean =>
  !is(member, 'private') && !is(member, 'static') && !is(member, 'synthetic');
const erasedParams = ({ descriptor }: ClassMember): string[] =>
  parseMethodSignature(descriptor).params.map(({ binaryName }) => binaryName);

/** The field that a method returns, if that is all it does. */
export function fieldReturnedBy(method: ClassMember): string | undefined {
  const [, read, end] = method.instructions();
  return read?.kind === 'getField' && end?.kind === 'return' ? read.name : undefined;
}

/** As JavaBeans has it: `getTotal` is `total`, and `getURL` is `URL`. */
function beanName({ name }: ClassMember): string | undefined {
  const rest = /^(?:get|is)(\p{Lu}.*)/u.exec(name)?.[1];
  return rest && (/^.\p{Lu}/u.test(rest) ? rest : rest[0].toLowerCase() + rest.slice(1));
}

function propertiesOf({ file, bindings }: BoundClass): FoundProperty[] {
  const getters = file.methods.filter((method) => isOpen(method) && /^\(\)[^V]/.test(method.descriptor));
  const fromGetter = (name: string, getter: ClassMember, field?: ClassMember): FoundProperty => ({
    ...{ name, field, get: `${getter.name}()`, descriptor: getter.descriptor.slice(2) },
    type: parseMethodSignature(getter.signature, bindings).result,
    isNullable: getter.isNullable || field?.isNullable,
  });
  if (is(file, 'interface')) {
    return getters
      .filter((getter) => is(getter, 'abstract') && beanName(getter))
      .map((getter) => fromGetter(beanName(getter) as string, getter));
  }
  return file.fields.flatMap((field): FoundProperty[] => {
    if (is(field, 'static') || is(field, 'transient') || is(field, 'synthetic')) return [];
    const { name, descriptor, isNullable } = field;
    const getter =
      getters.find((each) => each.name === name || beanName(each) === name) ??
      getters.find((each) => fieldReturnedBy(each) === name);
    // Beside a public field, a getter that computes gives something else than the port's property of that name.
    const isOther = getter && is(field, 'public') && fieldReturnedBy(getter) !== name;
    if (getter && !isOther)
      return [fromGetter(getter.name === name ? name : (beanName(getter) ?? getter.name), getter, field)];
    return isOpen(field)
      ? [{ name, field, descriptor, isNullable, get: name, type: parseFieldSignature(field.signature, bindings) }]
      : [];
  });
}

/** For each parameter, the property that it sets, or -1: by its name, by the field that it is put in, or by its place. */
function parametersOf(constructor: ClassMember, properties: readonly FoundProperty[]): number[] {
  const fields = new Map<number, string>();
  let loaded: number[] = [];
  for (const instruction of constructor.instructions()) {
    if (instruction.kind === 'load' && instruction.slot > 0) loaded.push(instruction.slot);
    if (instruction.kind !== 'putField') continue;
    const slot = loaded.at(-1);
    if (slot !== undefined && !fields.has(slot)) fields.set(slot, instruction.name);
    loaded = [];
  }
  const erased = erasedParams(constructor);
  const fitsAt = (param: number, at: number): boolean =>
    parseFieldSignature(properties[at].descriptor).binaryName === erased[param];
  let slot = 1;
  const found = erased.map((type, param) => {
    const names = [constructor.parameterNames?.[param], constructor.slotNames.get(slot), fields.get(slot)].filter(
      Boolean,
    );
    slot += type === 'long' || type === 'double' ? 2 : 1;
    const places = names.map((each) =>
      properties.findIndex(({ name, field }) => each === name || each === field?.name),
    );
    return places.find((at) => at >= 0 && fitsAt(param, at)) ?? -1;
  });
  for (const param of found.keys()) {
    if (found[param] < 0) found[param] = properties.findIndex((_, at) => !found.includes(at) && fitsAt(param, at));
  }
  return new Set(found).size === found.length ? found : [-1];
}

function setterOf({ name, field, descriptor }: FoundProperty, files: readonly ClassFile[]): string | undefined {
  const setter = files
    .flatMap(({ methods }) => methods)
    .find(
      (method) =>
        isOpen(method) &&
        method.name.toLowerCase() === `set${name.toLowerCase()}` &&
        method.descriptor.startsWith(`(${descriptor})`),
    );
  if (setter) return `${setter.name}(${erasedParams(setter).join()})`;
  return field && isOpen(field) && !is(field, 'final') && field.descriptor === descriptor ? field.name : undefined;
}

/** @param hierarchy The class first. */
export function readDataClass(
  hierarchy: readonly BoundClass[],
): { properties: FoundProperty[] } & Pick<RecordDeclaration, 'construction'> {
  const [{ file }] = hierarchy;
  const levels = is(file, 'interface')
    ? hierarchy
    : hierarchy.filter((level) => !is(level.file, 'interface')).reverse();
  const found = [...new Map(levels.flatMap(propertiesOf).map((property) => [property.name, property])).values()];
  const canonical = file.components && `(${file.components.map(({ descriptor }) => descriptor).join('')})V`;
  const [best] = file.methods
    .filter(
      (method) =>
        method.name === '<init>' &&
        isOpen(method) &&
        !is(file, 'abstract') &&
        (!canonical || method.descriptor === canonical),
    )
    .map((constructor) => ({ constructor, places: canonical ? [...found.keys()] : parametersOf(constructor, found) }))
    .filter(({ places }) => !places.includes(-1))
    .sort((a, b) => b.places.length - a.places.length);
  if (best === undefined) return { properties: found };
  const { constructor, places } = best;
  const properties = found.map((property, at) => ({
    ...property,
    set: places.includes(at)
      ? undefined
      : setterOf(
          property,
          levels.map((level) => level.file),
        ),
    isNullable:
      property.isNullable ||
      (places.includes(at) && constructor.nullableParameters.has(places.indexOf(at))) ||
      undefined,
  }));
  const isBuilt = found.length === 0 || places.length > 0 || properties.some(({ set }) => set !== undefined);
  const construction = erasedParams(constructor).map((binaryName, param) => ({ binaryName, property: places[param] }));
  return { properties, construction: isBuilt ? construction : undefined };
}
