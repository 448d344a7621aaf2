// A case as the models see it: the first number or text in which two answers differ, however deep it lies.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isLink, isOddNaN, type PlainDecimal, type Tagged, type Value } from '../../../engine/catalogue/types.js';
import { isUserMethod } from '../../../oracles/user-method.js';
import type { Outcome } from '../../../values/model/failure.js';
import type { Type } from '../../../values/model/type.js';
import { typesOf } from '../../../values/operation-types.js';
import { catalogueType } from '../../../values/type-scope.js';
import { firstDifference } from '../../compare/allowance.js';
import type { Trial } from '../../compare/verdict.js';

export interface Scalar {
  readonly type: Type;
  readonly value: Value;
}

export interface Difference extends Trial {
  /** The scalars in the arguments. */
  readonly inputs: readonly Scalar[];
  /** The primitive or class of the two values, if both sides gave one. */
  readonly type?: string;
  readonly java?: Value;
  /** It may be no value of the type: 2^31 for an int. */
  readonly port?: Value;
}

const RETURNED = /returned the (number|bigint|string) "?(-?(?:[\d.e+-]+|Infinity|NaN))n?"?; expected .*Java's (\w+)/;

export const typeNameOf = (type: Type): string => (type.kind === 'primitive' ? type.primitive : type.name);

function untagged({ type, value }: Scalar): Scalar {
  if (type.kind !== 'dynamic' || value === null) return { type, value: isOddNaN(value) ? NaN : value };
  return untagged({ type: catalogueType((value as Tagged).type), value: (value as Tagged).value });
}

function scalarsOf(whole: Scalar): Scalar[] {
  if (isLink(whole.value)) return [];
  const { type, value } = untagged(whole);
  const parts = type.parts(value);
  return parts.length === 0 ? [{ type, value }] : parts.flatMap(scalarsOf);
}

/** What a port returned is known from the complaint about it. Of Java's values, the nearest in bits is meant. */
function fromComplaint(answer: Scalar, actual: Outcome): Pick<Difference, 'type' | 'java' | 'port'> {
  const [, kind, text, name] = RETURNED.exec((actual.kind === 'invalid' && actual.message) || '') ?? [];
  if (kind === undefined) return {};
  const port = kind === 'bigint' ? BigInt(text) : Number(text);
  const candidates = scalarsOf(answer).filter(({ type, value }) => type.name === name && value !== null);
  const isWrapped = ({ value }: Scalar): boolean => (Number(port) - Number(value)) % 2 ** 32 === 0;
  const gap = (each: Scalar): number => (isWrapped(each) ? 0 : Math.abs(Number(each.value) - Number(port)));
  const [nearest] = candidates.length > 1 ? candidates.toSorted((a, b) => gap(a) - gap(b)) : candidates;
  return nearest ? { type: typeNameOf(nearest.type), java: nearest.value, port } : {};
}

export function differenceOf(operation: Operation, trial: Trial): Difference {
  const { params, answer } = typesOf(operation);
  const { args, expected, actual } = trial;
  const known = { ...trial, inputs: args.flatMap((value, place) => scalarsOf({ type: params[place], value })) };
  if (expected.kind !== 'value') return known;
  const java = { type: answer, value: expected.value };
  if (actual.kind !== 'value') return { ...known, ...fromComplaint(java, actual) };
  const allows = isUserMethod(operation) ? operation.api.allowances.get(operation.id) : undefined;
  const part = firstDifference(answer, expected.value, actual.value, allows);
  if (part === undefined || part.expected === null || part.actual === null) return known;
  const [ours, theirs] = [part.expected, part.actual].map((value) => untagged({ type: part.type, value }));
  return ours.type === theirs.type
    ? { ...known, type: typeNameOf(ours.type), java: ours.value, port: theirs.value }
    : known;
}

export const isDecimal = (value: unknown): value is PlainDecimal =>
  typeof value === 'object' && value !== null && 'unscaled' in value;

/** The nearest double to a number of any type; NaN for anything else. */
export function doubleOf(value: Value | undefined): number {
  if (isDecimal(value)) return Number(`${value.unscaled}e${-value.scale}`);
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
}

const WIDTHS: Readonly<Record<string, number>> = { byte: 8, short: 16, char: 16, int: 32, long: 64, BigInteger: 0 };

/** Both values, where Java's type is a whole one and the port's value is whole too. The width of a BigInteger is 0. */
export function wholesOf({
  type = '',
  java,
  port,
}: Difference): { java: bigint; port: bigint; width: number } | undefined {
  if (!Object.hasOwn(WIDTHS, type) || (typeof port !== 'bigint' && !Number.isInteger(port))) return undefined;
  return { java: BigInt(java as number), port: BigInt(port as number), width: WIDTHS[type] };
}
