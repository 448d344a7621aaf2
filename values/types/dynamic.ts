// `Object` and `Number`. Plain form: `Tagged`, with the run-time class.
import { isMutable } from '../../engine/catalogue/index.js';
import {
  BOX_OF,
  isPrimitive,
  type Recipe,
  type Tagged,
  type TypeName,
  type Value,
} from '../../engine/catalogue/types.js';
import type { ByteReader } from '../model/bytes.js';
import { defineType } from '../model/define-type.js';
import { stringLiteral } from '../model/source-writer.js';
import { TAG, TAGS } from '../model/tags.js';
import type { Resolve, Type } from '../model/type.js';
import { isEngineObject } from './big-integer.js';
import { classMadeBy } from './recipe.js';

const CLASS_WORD = /^(Boolean|Byte|Short|Character|Integer|Long|Float|Double|String|BigInteger|BigDecimal)$/;

const boxed = (name: TypeName): TypeName => (isPrimitive(name) ? BOX_OF[name] : name);

/** A value of any type as an element of an `Object[]`. A mutable object is there as its probes' results. */
export function tagged({ kind, name }: Pick<Type, 'kind' | 'name'>, value: Value): Value {
  if (value === null || kind === 'dynamic') return value;
  return { type: isMutable(name) ? 'Object[]' : boxed(name), value };
}

function read(input: ByteReader, resolve: Resolve): Tagged {
  const tag = input.peek();
  if (tag === TAG.recipe) {
    // Every mutable class reads a recipe alike.
    const value = resolve('Random').read(input);
    return { type: classMadeBy(value as Recipe), value };
  }
  const type = tag === TAG.array ? `${TAGS[input.peek(1)]}[]` : boxed(TAGS[tag]);
  return { type, value: resolve(type).read(input) };
}

export function dynamicType(name: 'Object' | 'Number', resolve: Resolve): Type {
  return defineType<Tagged>(
    { kind: 'dynamic', name, binaryName: `java.lang.${name}` },
    {
      tag: undefined,
      write: (out, { type, value }) => resolve(type).write(out, value),
      read: (input) => read(input, resolve),
      words: ({ type, value }, slots) => `${type} ${resolve(type).words(value, slots)}`,
      readWords(reader) {
        const type = reader.take(CLASS_WORD, 'a class');
        return { type, value: resolve(type).readWords(reader) };
      },
      store: ({ type, value }) => ({ type, value: resolve(type).store(value) }),
      load(stored) {
        const { type, value } = stored as Partial<Tagged>;
        return typeof type === 'string' ? { type, value: resolve(type).load(value) } : undefined;
      },
      text: ({ type, value }, jdk) => resolve(type).text(value, jdk),
      java: ({ type, value }, writer) => resolve(type).java(value, writer),
      script: ({ type, value }, writer) =>
        `{ type: ${stringLiteral(type)}, value: ${resolve(type).script(value, writer)} }`,
      inward: (port) => (plain) => port.tag(plain.type, port.inward(resolve(plain.type))(plain.value)),
      outward: (port) => (result) => {
        const own = ['BigDecimal', 'BigInteger'].find((javaClass) => isEngineObject(result, javaClass));
        const found = own ? { type: own, value: result } : port.untag(result);
        let type: Type;
        try {
          type = resolve(found.type);
        } catch {
          return undefined;
        }
        return tagged(type, port.outward(type)(found.value)) as Tagged;
      },
      expected: name === 'Object' ? '{ type, value }' : '{ type, value } of a class of numbers',
    },
  );
}
