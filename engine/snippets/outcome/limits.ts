/** What a snippet may use before it is stopped and answered `unsupported`. */
export interface Limits {
  /** Running time. */
  readonly seconds: number;
  /** Method calls in progress at once. */
  readonly depth: number;
  /** Brackets, operators and statements inside one another in the source. */
  readonly nesting: number;
  /** Elements in one array; characters in one string, and in all that is printed. */
  readonly length: number;
  /** Array elements and object fields allocated in the whole run. */
  readonly memory: number;
  /** Steps that `explain` records. The snippet runs on after the last. */
  readonly steps: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_LIMITS: Limits = {
  seconds: 5,
  depth: 20_000,
  nesting: 500,
  length: 20_000_000,
  memory: 100_000_000,
  steps: 200,
};

export function withDefaults(limits: Partial<Limits> = {}): Limits {
  const given = Object.entries<number | undefined>(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new TypeError(`There is no limit "${name}". The limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}`);
    }
    if (typeof value !== 'number' || !(value > 0)) throw new TypeError(`The limit "${name}" must be a positive number`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
