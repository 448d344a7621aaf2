// What instrumented JavaScript calls. Each probe gives back the value that it was handed, and calls none of the port's
// code, so the port's own operators and calls still do all the work.
import { types } from 'node:util';
import { Form } from '../events.js';
import { Log, type Operand, type Site } from './log.js';

/** The global through which instrumented code finds its probes. */
export const PROBES = '__samebits';

const LARGEST_TABLE = 1024;
const LARGEST_SCALE = 30;

/** As the engine's `BigDecimal` and `BigInteger` and the usual decimal libraries have it. */
interface BigNumber {
  doubleValue?(): number;
  toNumber?(): number;
}

const BIG_NUMBER_CLASS = /^_?(BigDecimal|BigInteger|Decimal|BigNumber|Big)\d*$/;
const ownValue = (object: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(object ?? {}, key)?.value as unknown;
const bigNumberPrototypes = new WeakMap<object, boolean>();

function isBigNumber(value: unknown): value is BigNumber {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return false;
  let isBig = bigNumberPrototypes.get(prototype);
  if (isBig === undefined) {
    const name = ownValue(ownValue(value, 'constructor') ?? ownValue(prototype, 'constructor'), 'name');
    bigNumberPrototypes.set(prototype, (isBig = typeof name === 'string' && BIG_NUMBER_CLASS.test(name)));
  }
  return isBig;
}

const isOperand = (value: unknown): value is Operand =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string';

/** The letters of `part` that are not in `text` at `from`. */
function misses(text: string, part: string, from: number): number {
  let count = 0;
  for (let index = 0; index < part.length; index++) if (text[from + index] !== part[index]) count++;
  return count;
}

export class Probes {
  readonly log = new Log();
  readonly sites: Site[] = [];

  reach(site: number): void {
    if (this.log.isListening) this.log.record(this.sites[site], Form.line, 0);
  }

  /** The result of some arithmetic or of a call. */
  value<T>(site: number, value: T): T {
    const measure = this.log.wantsValues ? this.measure(value) : undefined;
    if (measure !== undefined) this.log.value(this.sites[site], measure);
    return value;
  }

  /** A condition. */
  test<T>(site: number, value: T): T {
    if (!this.log.isListening) return value;
    if (typeof value === 'number' || typeof value === 'bigint') this.compare(this.sites[site], value, 0);
    else this.log.record(this.sites[site], Form.branch, value ? 1 : 0);
    return value;
  }

  /** The first of two operands. Each method below takes the second. */
  hold<T>(site: number, value: T): T {
    return (this.sites[site].held = value);
  }

  /** @param holder The site that holds the left operand, as a switch does for all its cases. */
  against<T>(site: number, right: T, holder = site): T {
    if (this.log.isListening) this.compare(this.sites[site], this.sites[holder].held, right);
    return right;
  }

  /** A value whose sign decides something. */
  sign<T>(site: number, value: T): T {
    if (this.log.isListening) this.compare(this.sites[site], value, 0);
    return value;
  }

  /** Rounding compares what it drops with a half. */
  round<T>(site: number, value: T): T {
    if (typeof value === 'number' && this.log.isListening)
      this.compare(this.sites[site], value - Math.floor(value), 0.5);
    return value;
  }

  roundTo<T>(site: number, scale: T): T {
    if (!this.log.isListening || typeof scale !== 'number' || Math.abs(scale) > LARGEST_SCALE) return scale;
    const value = this.measure(this.sites[site].held);
    if (typeof value !== 'number') return scale;
    // A decimal's digits end, where a double's go on.
    const scaled = Number((value * 10 ** scale).toPrecision(15));
    this.compare(this.sites[site], Number((scaled - Math.floor(scaled)).toFixed(9)), 0.5);
    return scale;
  }

  startsWith<T>(site: number, part: T): T {
    this.text(site, part, () => 0);
    return part;
  }

  endsWith<T>(site: number, part: T): T {
    this.text(site, part, (text, suffix) => text.length - suffix.length);
    return part;
  }

  /** Text and a regular expression, in either order. */
  match<T>(site: number, second: T): T {
    const first = this.sites[site].held;
    const [text, pattern] = typeof first === 'string' ? [first, second] : [second, first];
    if (this.log.isListening && typeof text === 'string' && types.isRegExp(pattern)) {
      this.log.record(this.sites[site], Form.pattern, 1, text, pattern.source);
    }
    return second;
  }

  /** A key, in the text, array, set or map that is held. */
  lookUp<T>(site: number, key: T): T {
    const table = this.sites[site].held;
    if (!this.log.isListening || !isOperand(key)) return key;
    if (typeof table === 'string') this.text(site, key, (text, part) => Math.max(0, text.indexOf(part)));
    else if (types.isMap(table) || types.isSet(table)) {
      const { has, keys } = types.isMap(table) ? Map.prototype : Set.prototype;
      this.search(site, key, has.call(table, key), () => [...keys.call(table)]);
    } else if (Array.isArray(table) && !types.isProxy(table) && table.length <= LARGEST_TABLE) {
      this.search(site, key, Array.prototype.includes.call(table, key), () => table);
    }
    return key;
  }

  /** The name of a property of the object that is held. */
  property<T>(site: number, key: T): T {
    const table = this.sites[site].held;
    if (typeof table === 'object' && !Array.isArray(table) && !ArrayBuffer.isView(table)) this.own(site, table, key);
    return key;
  }

  /** The object in which the name that is held is sought. */
  within<T>(site: number, table: T): T {
    if (typeof table === 'object') this.own(site, table, this.sites[site].held);
    return table;
  }

  private own(site: number, table: object | null, key: unknown): void {
    if (!this.log.isListening || table === null || !isOperand(key) || types.isProxy(table)) return;
    if (types.isModuleNamespaceObject(table)) return;
    const names = (): unknown[] => Object.keys(table).map((name) => (typeof key === 'string' ? name : Number(name)));
    this.search(site, key, Object.hasOwn(table, key as string), names);
  }

  private search(number: number, key: Operand, isFound: boolean, keysOf: () => readonly unknown[]): void {
    const site = this.sites[number];
    this.log.record(site, typeof key === 'string' ? Form.text : Form.number, isFound ? 0 : 1, key, key);
    const keys = this.log.wantsOffers(site) ? keysOf() : [];
    if (keys.length > LARGEST_TABLE) return;
    for (const each of keys) if (isOperand(each) && each === each) this.log.offer(site, each);
  }

  private text(number: number, part: unknown, placeOf: (text: string, part: string) => number): void {
    const site = this.sites[number];
    if (!this.log.isListening || typeof site.held !== 'string' || typeof part !== 'string') return;
    this.log.record(site, Form.text, misses(site.held, part, placeOf(site.held, part)), site.held, part);
  }

  private compare(site: Site, leftValue: unknown, rightValue: unknown): void {
    const { log } = this;
    if (typeof leftValue === 'number' && typeof rightValue === 'number') {
      return log.record(
        site,
        Form.number,
        leftValue === rightValue ? 0 : leftValue - rightValue,
        leftValue,
        rightValue,
      );
    }
    const left = this.measure(leftValue);
    const right = this.measure(rightValue);
    if (typeof left === 'string' && typeof right === 'string') {
      log.record(site, Form.text, misses(left, right, 0) + Math.abs(left.length - right.length), left, right);
    } else if (typeof left === 'bigint' && typeof right === 'bigint') {
      log.record(site, Form.number, Number(left - right), left, right);
    } else if (left !== undefined && right !== undefined && typeof left !== 'string' && typeof right !== 'string') {
      log.record(site, Form.number, Number(left) - Number(right), left, right);
    } else {
      log.record(site, Form.branch, leftValue === rightValue ? 0 : 1);
    }
  }

  private measure(value: unknown): Operand | undefined {
    if (isOperand(value)) return value;
    if (typeof value !== 'object' || value === null) return undefined;
    if (types.isDate(value)) return Date.prototype.getTime.call(value);
    if (!isBigNumber(value)) return undefined;
    this.log.isMuted = true;
    try {
      return value.doubleValue?.() ?? value.toNumber?.();
    } catch {
      return undefined;
    } finally {
      this.log.isMuted = false;
    }
  }
}
