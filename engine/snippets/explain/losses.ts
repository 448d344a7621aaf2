// What a step lost, found by comparing its value with the exact result, and the sentence that says so.
import { isIntegral, nameOf, type Type } from '../model/types.js';
import type { Step } from '../outcome/evaluation.js';
import { Exact } from './exact.js';

export type Remark = Pick<Step, 'loss' | 'note'>;
export type Numeric = number | bigint;

const ERROR_DIGITS = 4;
const BITS: Record<string, number> = { byte: 8, short: 16, char: 16, int: 32, long: 64 };
const SMALLEST_NORMAL: Record<string, number> = { float: 1.1754943508222875e-38, double: 2.2250738585072014e-308 };

export function isFinite(value: unknown): value is Numeric {
  return typeof value === 'bigint' || Number.isFinite(value);
}

export function withArticle(name: string): string {
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

function floatingLoss(exact: Exact, value: number, type: string): Remark {
  const text = exact.toString();
  if (!Number.isFinite(value))
    return {
      loss: { kind: 'overflow', exact: text },
      note: `That is too large for a ${type}, so it becomes infinite.`,
    };
  const error = Exact.of(value).minus(exact);
  if (error.isZero) return {};
  const isTiny = Math.abs(value) < SMALLEST_NORMAL[type];
  return {
    loss: { kind: isTiny ? 'underflow' : 'rounding', exact: text, error: error.toString(ERROR_DIGITS) },
    note: isTiny
      ? `That is too close to zero for a ${type} to keep its digits.`
      : `No ${type} has that value, so Java takes the nearest.`,
  };
}

/** @param clamps Whether a value out of range goes to the nearest end of it, as a floating-point one does. */
function wholeLoss(exact: Exact, value: Numeric, type: string, clamps: boolean): Remark {
  if (Exact.of(value).minus(exact).isZero) return {};
  const text = exact.toString();
  if (exact.truncated === BigInt(value)) {
    return {
      loss: { kind: 'truncation', exact: text },
      note: `The fraction is dropped, since ${withArticle(type)} holds whole numbers only.`,
    };
  }
  const wraps = `only the low ${BITS[type]} bits are kept`;
  const clamped = BITS[type] < 32 ? `it becomes the nearest int, of which ${wraps}` : `it becomes the nearest ${type}`;
  return {
    loss: { kind: 'overflow', exact: text },
    note: `That does not fit in ${withArticle(type)}, so ${clamps ? clamped : wraps}.`,
  };
}

export function lossOf(exact: Exact, value: Numeric, type: Type, clamps = false): Remark {
  return isIntegral(type)
    ? wholeLoss(exact, value, nameOf(type), clamps)
    : floatingLoss(exact, value as number, nameOf(type));
}

export function conversionRemark(operand: Numeric, from: Type, value: Numeric, to: Type): Remark {
  if (isFinite(operand)) return lossOf(Exact.of(operand), value, to, !isIntegral(from));
  if (!isIntegral(to)) return {};
  if (Number.isNaN(operand)) return { note: 'NaN becomes 0 as a whole number.' };
  return {
    loss: { kind: 'overflow', exact: String(operand) },
    note: `An infinity becomes the nearest ${to === 'long' ? 'long' : 'int'}.`,
  };
}

function shiftRemark(operator: string, [shifted, by]: readonly Numeric[], value: Numeric, type: Type): Remark {
  const bits = BITS[nameOf(type)];
  const distance = BigInt(by) & BigInt(bits - 1);
  const remark = operator === '<<' ? lossOf(Exact.of(BigInt(shifted) << distance), value, type) : {};
  if (distance === BigInt(by)) return remark;
  const note = `The distance of a shift of ${withArticle(nameOf(type))} is taken modulo ${bits}, so this shifts by ${distance}.`;
  return { ...remark, note: [note, remark.note].join(' ').trim() };
}

export function operationRemark(operator: string, operands: readonly unknown[], value: unknown, type: Type): Remark {
  const [a, b] = operands;
  if (type === 'boolean')
    return operands.some(Number.isNaN)
      ? { note: 'NaN is neither less than, greater than nor equal to anything, even itself.' }
      : {};
  if (!operands.every(isFinite)) return {};
  if (b === undefined) return operator === '-' ? lossOf(Exact.of(-(a as Numeric)), value as Numeric, type) : {};
  if (/^(<<|>>)/.test(operator)) return shiftRemark(operator, operands, value as Numeric, type);
  if ('/%'.includes(operator) && b === 0)
    return { note: 'Floating-point division by zero throws nothing: it gives an infinity or NaN.' };
  if (operator === '%' && (value as Numeric) < 0) return { note: 'A remainder has the sign of the left operand.' };
  const exact = Exact.of(a as Numeric).apply(operator, Exact.of(b as Numeric));
  return exact ? lossOf(exact, value as Numeric, type) : {};
}
