// Every public function passes its arguments through these, so a value that is not of the Java type has one outcome:
// a TypeError. JavaScript has no float literal, so any number is accepted as a float and rounded as `0.1f` is.

/** Names a JavaScript value for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'number') return `the number ${Object.is(value, -0) ? '-0' : value}`;
  if (typeof value === 'bigint') return BigInt.asIntN(256, value) === value ? `the bigint ${value}n` : 'a huge bigint';
  if (typeof value === 'boolean' || value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Refuses a value that is not of the Java type, which `expected` describes. */
export function wrongType(expected: string, value: unknown): never {
  throw new TypeError(`Expected a Java ${expected}, but got ${describeValue(value)}`);
}

export function asBoolean(value: boolean): boolean {
  return typeof value === 'boolean' ? value : wrongType('boolean', value);
}

export function asByte(value: number): number {
  if (typeof value === 'number' && (value << 24) >> 24 === value) return value | 0;
  return wrongType('byte (a whole number from -128 to 127)', value);
}

export function asShort(value: number): number {
  if (typeof value === 'number' && (value << 16) >> 16 === value) return value | 0;
  return wrongType('short (a whole number from -32768 to 32767)', value);
}

export function asChar(value: number): number {
  if (typeof value === 'number' && (value & 0xffff) === value) return value | 0;
  return wrongType('char (a UTF-16 code unit, from 0 to 65535)', value);
}

export function asInt(value: number): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  return wrongType('int (a whole number from -2^31 to 2^31 - 1)', value);
}

export function asLong(value: bigint): bigint {
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return value;
  return wrongType('long (a bigint from -2^63 to 2^63 - 1)', value);
}

export function asFloat(value: number): number {
  return typeof value === 'number' ? Math.fround(value) : wrongType('float (a number)', value);
}

export function asDouble(value: number): number {
  return typeof value === 'number' ? value : wrongType('double (a number)', value);
}

export function asString(value: string): string {
  return typeof value === 'string' ? value : wrongType('String', value);
}
