// Calls of the catalogue's methods. A method that is cheap and settled for every argument takes any expressions. The
// others take the arguments that the bulk generators draw, since those keep clear of results too large to compute.
import { constants, findClass, operationsOf } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isOddNaN, isPrimitive, type TypeName, type Value } from '../../../engine/catalogue/types.js';
import type { Jdk } from '../../../engine/core/jdk.js';
import { qualifiedName } from '../../../values/model/invocation.js';
import { reproducer } from '../../reproducers/reproducer.js';
import { caseSourceOf } from '../../generate/values.js';
import { call, invoke, primary, type Code } from './code.js';
import { literalOf, smallInt } from './literals.js';
import type { Scope } from './scope.js';
import { BIG, isScalar } from './types.js';

/** Methods of the big numbers whose cost follows their operands' size, given that every int is small. */
const BIG_ARITHMETIC = new Set(
  (
    'add subtract multiply divide remainder mod gcd negate abs min max signum compareTo equals round setScale scale ' +
    'precision stripTrailingZeros movePointLeft movePointRight shiftLeft shiftRight and or xor not bitLength valueOf ' +
    'intValue longValue floatValue doubleValue intValueExact toBigInteger unscaledValue toString toPlainString'
  ).split(' '),
);
const LONGEST_CASE = 1500;

/** javac and the processor give NaNs of different signs, and these methods would show it. */
function showsBitsOfNaN({ tolerance }: Operation): boolean {
  return tolerance?.rule === 'sign-of-nan' || tolerance?.rule === 'nan-bits';
}

/** A `List` is generic, and so outside the subset. A `clone` is an `Object` whose text is its address. */
function isCallable({ owner, name, params, java }: Operation): boolean {
  if (owner === 'CompactNumberFormat') return false;
  return java === undefined && owner !== 'operators' && name !== 'clone' && !params.includes('List');
}

function takesExpressions(operation: Operation): boolean {
  const { owner, name, params, result } = operation;
  const isValue = (type: TypeName): boolean => isScalar(type) || ['String', 'Number', ...BIG].includes(type);
  const isParameter = (type: TypeName): boolean =>
    type === 'String' ? false : isValue(type) || type === 'MathContext' || findClass(type)?.constants !== undefined;
  if (!isValue(result) || showsBitsOfNaN(operation)) return false;
  if (BIG.includes(owner) && !BIG_ARITHMETIC.has(name) && !(name === 'new' && params.length === 1)) return false;
  return params.every((type) => isParameter(type) || (type === 'Object' && name === 'equals'));
}

interface Methods {
  /** Those that take expressions. */
  readonly open: readonly Operation[];
  readonly openByResult: ReadonlyMap<TypeName, readonly Operation[]>;
  readonly all: readonly Operation[];
}

const methodsByJdk = new Map<Jdk, Methods>();

function methodsIn({ random: { jdk } }: Scope): Methods {
  let methods = methodsByJdk.get(jdk);
  if (methods === undefined) {
    const all = operationsOf(jdk).filter(isCallable);
    const open = all.filter(takesExpressions);
    const results = new Set(open.map(({ result }) => result));
    const openByResult = new Map([...results].map((type) => [type, open.filter(({ result }) => result === type)]));
    methodsByJdk.set(jdk, (methods = { all, open, openByResult }));
  }
  return methods;
}

export function bigLiteral(scope: Scope, type: TypeName): Code {
  const { random } = scope;
  const unscaled = random.bits(random.pick([3, 7, 10, 31, 64, 90])) * (random.chance(0.3) ? -1n : 1n);
  const digits =
    type === 'BigInteger' ? String(unscaled) : `${unscaled}${random.pick(['', '.5', '.10', '.005', 'E+3'])}`;
  return call(`new ${type}`, literalOf('String', digits));
}

function enumConstant(scope: Scope, type: TypeName): Code {
  return primary(`${qualifiedName(type)}.${scope.random.pick(findClass(type)?.constants ?? [])}`);
}

function write(scope: Scope, operation: Operation, argumentOf: (type: TypeName, isReceiver: boolean) => Code): Code {
  const { kind, owner, name, params } = operation;
  const args = params.map((type, index) => {
    if (findClass(type)?.constants) return enumConstant(scope, type);
    if (type === 'int' && BIG.includes(owner)) return smallInt(scope, -3, 12);
    if (type !== 'MathContext') return argumentOf(type, kind === 'instance' && index === 0);
    return call('new MathContext', smallInt(scope, 1, 20), enumConstant(scope, 'RoundingMode'));
  });
  if (kind === 'instance') return invoke(args[0], name, ...args.slice(1));
  return call(kind === 'constructor' ? `new ${qualifiedName(owner)}` : `${qualifiedName(owner)}.${name}`, ...args);
}

export function catalogueCall(scope: Scope, type: TypeName, depth: number): Code | undefined {
  const operation = scope.some(methodsIn(scope).openByResult.get(type) ?? []);
  return operation && write(scope, operation, (param) => scope.expression(param, depth));
}

/** A call whose arguments need conversions, so that javac may choose another overload than the one drawn. */
export function looseCall(scope: Scope, depth: number, argument: (type: TypeName) => Code): Code {
  return write(scope, scope.random.pick(methodsIn(scope).open), (type, isReceiver) =>
    !isReceiver && isPrimitive(type) ? argument(type) : scope.expression(type, depth),
  );
}

export function catalogueConstant(scope: Scope, type: TypeName): Code | undefined {
  const constant = scope.some(constants.filter((each) => each.type === type && each.since <= scope.random.jdk));
  return constant && primary(constant.id);
}

function isAnyNaN(value: Value): boolean {
  return isOddNaN(value) || Number.isNaN(value);
}

/** Any operation of the catalogue, on a case of its own generator, with the statements that build its objects. */
export function catalogueCase(scope: Scope): string {
  for (;;) {
    const operation = scope.random.pick(methodsIn(scope).all);
    const cases = caseSourceOf(operation);
    const args = cases ? cases.draw(scope.random, operation) : operation.params.map((type) => scope.random.value(type));
    if (cases?.admits?.(args, operation) === false) continue;
    if (showsBitsOfNaN(operation) && args.some(isAnyNaN)) continue;
    const source = reproducer(operation, args);
    if (source.length <= LONGEST_CASE) return source;
  }
}
