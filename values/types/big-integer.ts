import type { JavaObject } from '../../engine/core/java-object.js';
import { defineType } from '../model/define-type.js';
import { TAG } from '../model/tags.js';

/** A port may return the engine's objects. It has its own copy of the engine, so `instanceof` would not know them. */
export function isEngineObject(value: unknown, javaClass: string): boolean {
  return (value as JavaObject).javaClass === javaClass;
}

export const bigIntegerType = defineType<bigint>(
  { kind: 'bigInteger', name: 'BigInteger', binaryName: 'java.math.BigInteger' },
  {
    tag: TAG.BigInteger,
    write: (out, value) => out.bigInteger(value),
    read: (input) => input.bigInteger(),
    words: (value) => value.toString(16),
    readWords(reader) {
      const word = reader.take(/^-?[0-9a-f]+$/i, 'a hexadecimal integer');
      return word.startsWith('-') ? -BigInt(`0x${word.slice(1)}`) : BigInt(`0x${word}`);
    },
    store: (value) => String(value),
    load: (stored) => (typeof stored === 'string' && /^-?\d+$/.test(stored) ? BigInt(stored) : undefined),
    text: (value) => String(value),
    java: (value) => `new BigInteger("${value}")`,
    script: (value) => `${value}n`,
    outward: () => (value) =>
      typeof value === 'bigint' ? value : isEngineObject(value, 'BigInteger') ? BigInt(String(value)) : undefined,
    expected: 'a bigint',
  },
);
