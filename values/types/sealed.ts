// A sealed type. Plain form: `Tagged`, with the subtype's simple name. A port has that name in the object's `type`.
import type { Tagged, TypeName } from '../../engine/catalogue/types.js';
import type { SealedDeclaration } from '../model/declarations.js';
import { defineType, lazy } from '../model/define-type.js';
import { simpleName } from '../model/invocation.js';
import { readCount, writeCount } from '../model/items.js';
import { stringLiteral } from '../model/source-writer.js';
import { TAG } from '../model/tags.js';
import type { Resolve, Type } from '../model/type.js';
import { intType } from './primitive.js';

export function sealedType(name: TypeName, declaration: SealedDeclaration, resolve: Resolve): Type {
  const subtypes = lazy(() => declaration.subtypes.map(resolve));
  const names = declaration.subtypes.map(simpleName);
  const subtypeOf = ({ type }: Pick<Tagged, 'type'>): Type => subtypes()[names.indexOf(type)];
  const isTagged = (value: unknown): value is Tagged => names.includes((value as Tagged).type);
  return defineType<Tagged>(
    { kind: 'sealed', name, binaryName: declaration.binaryName, subtypes },
    {
      tag: TAG.array,
      write(out, tagged) {
        writeCount(out, 2);
        intType.write(out, names.indexOf(tagged.type));
        subtypeOf(tagged).write(out, tagged.value);
      },
      read(input) {
        readCount(input);
        const place = intType.read(input) as number;
        return { type: names[place], value: subtypes()[place].read(input) };
      },
      shape: (refer) => ['sealed', ...subtypes().flatMap((subtype) => [subtype.binaryName, refer(subtype)])],
      words: (tagged, slots) => `${tagged.type} ${subtypeOf(tagged).words(tagged.value, slots)}`,
      readWords(reader) {
        const type = names.find((each) => reader.skip(each)) ?? reader.refuse(names.join(' or '));
        return { type, value: subtypeOf({ type }).readWords(reader) };
      },
      store: (tagged) => ({ type: tagged.type, value: subtypeOf(tagged).store(tagged.value) }),
      load: (stored) =>
        isTagged(stored) ? { type: stored.type, value: subtypeOf(stored).load(stored.value) } : undefined,
      parts: (tagged) => [{ label: `(${tagged.type})`, type: subtypeOf(tagged), value: tagged.value }],
      text: (tagged, jdk) => subtypeOf(tagged).text(tagged.value, jdk),
      java: (tagged, writer) => subtypeOf(tagged).java(tagged.value, writer),
      script: (tagged, writer) =>
        `{ type: ${stringLiteral(tagged.type)},${subtypeOf(tagged).script(tagged.value, writer).slice(1)}`,
      inward: (port) => (tagged) => ({
        type: tagged.type,
        ...(port.inward(subtypeOf(tagged))(tagged.value) as object),
      }),
      outward: (port) => (value) =>
        isTagged(value) ? { type: value.type, value: port.outward(subtypeOf(value))(value) } : undefined,
      expected: `an object whose type is ${names.join(' or ')}`,
    },
  );
}
