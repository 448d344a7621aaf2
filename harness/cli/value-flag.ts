export interface ValueFlag<T> {
  readonly type: 'string';
  readonly nargs: 1;
  readonly describe: string;
  coerce(given: string | string[]): T;
}

/** A flag with one value. If it is repeated, the last wins. */
export function valueFlag<T>(name: string, describe: string, parse: (text: string, flag: string) => T): ValueFlag<T> {
  return { type: 'string', nargs: 1, describe, coerce: (given) => parse(String([given].flat().at(-1) ?? ''), name) };
}

/** A flag that may be repeated. As yargs' `array`, it would take a value such as `-Xint` for a flag. */
export function listFlag(
  name: string,
  describe: string,
  parse: (text: string, flag: string) => string | string[],
): ValueFlag<string[]> {
  const coerce = (given: string | string[]): string[] => [given].flat().flatMap((text) => parse(String(text), name));
  return { type: 'string', nargs: 1, describe: `${describe}; repeatable`, coerce };
}
