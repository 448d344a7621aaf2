// The elements of collections and streams, and the functions that are applied to them.
import { isPrimitive, unboxed } from '../../../engine/catalogue/types.js';
import { fresh } from './expressions.js';
import { literal } from './literals.js';
import { Scope, type Weighted } from './scope.js';
import { boxed, isScalar, NUMERIC, wideningTo } from './types.js';

const ELEMENT_TYPES: Weighted<string> = [
  [30, 'Integer'],
  [15, 'Long'],
  [25, 'Double'],
  [5, 'Float'],
  [3, 'Short'],
  [2, 'Byte'],
  [5, 'Character'],
  [8, 'String'],
  [7, 'BigDecimal'],
];
/** How often a value or a function has another type than is wanted. A search then compiles, and most else does not. */
const MISFIT_SHARE = 0.015;

export function elementType(scope: Scope): string {
  return scope.weighted(ELEMENT_TYPES);
}

export function isNumber(type: string): boolean {
  return NUMERIC.includes(unboxed(type));
}

/** Few enough values to meet again, spaced so that they share a hash table's buckets. */
function common(scope: Scope, type: string): string {
  const { random } = scope;
  const whole = random.between(-2, 5) * random.pick([1, 1, 1, 4, 16, 17]);
  if (type === 'String') return `"${random.pick(['a', 'b', 'q', 'Aa', 'BB', 'ab', '', '10', '9'])}"`;
  if (type === 'BigDecimal') return `new BigDecimal("${whole}${random.pick(['', '.0', '.00', '.5'])}")`;
  if (type === 'char') return `'${random.pick('aqAQ019')}'`;
  if (type === 'boolean') return random.pick(['true', 'false']);
  if (type === 'double' || type === 'float') {
    return random.pick([`${whole}.0`, `${whole}.1`, `${whole}e15`, '0.1', '-0.0']) + (type === 'float' ? 'f' : '');
  }
  return type === 'int' ? `${whole}` : type === 'long' ? `${whole}L` : `(${type}) ${whole}`;
}

/** A value that boxes to the type, or is that primitive. */
export function element(scope: Scope, type: string, misfitShare = MISFIT_SHARE): string {
  const { random } = scope;
  const plain = unboxed(random.chance(misfitShare) ? elementType(scope) : type);
  if (random.chance(0.7)) return common(scope, plain);
  return (plain === 'BigDecimal' ? fresh : literal)(scope, plain).text;
}

export function elements(scope: Scope, type: string, least: number, most: number): string {
  return scope.repeat(least, most, () => element(scope, type, MISFIT_SHARE / 8)).join(', ');
}

/** What is looked for in a collection, which takes any object. */
export function sought(scope: Scope, type: string): string {
  return element(scope, type, 0.2);
}

/** An element made from the int `i`, so that a loop can fill a table until it grows. */
export function numbered(scope: Scope, type: string): string {
  const whole = `i * ${scope.random.pick([1, 3, 7, 17, 37, 1000003, -5])} % ${scope.random.pick([29, 101, 1021, 2147483647])}`;
  if (type === 'String') return `"" + ${whole}`;
  if (type === 'BigDecimal') return `BigDecimal.valueOf(${whole}, i % 3)`;
  return /Double|Float/i.test(type) ? `(${unboxed(type)}) (${whole} * 0.1)` : `(${unboxed(type)}) (${whole})`;
}

/** Methods by their parameters and result, with `#` for a primitive and `@` for its box. */
const REFERENCES: readonly (readonly [types: RegExp, references: string])[] = [
  [/^(int|long|float|double),\1>\1$/, '@::sum @::max Math::min Math::max'],
  [/^(int|long),\1>\1$/, 'Math::addExact Math::multiplyExact Math::floorMod'],
  [/^(\w+),\1>int$/, '@::compareTo'],
  [/^([a-z]+),\1>int$/, '@::compare'],
  [/^(int|long|float|double)>\1$/, 'Math::abs @::valueOf'],
  [/^double>double$/, 'Math::sqrt Math::floor Math::rint'],
  [/^(byte|short|int|long|float|double|BigDecimal)>double$/, 'Number::doubleValue @::doubleValue'],
  [/^(byte|short|int|long|float|double|BigDecimal)>long$/, 'Number::longValue @::longValue'],
  [/^(byte|short|int|long|float|double|BigDecimal)>int$/, 'Number::intValue @::intValue Object::hashCode'],
  [/^double>long$/, 'Math::round Double::doubleToLongBits'],
  [/^float>int$/, 'Math::round'],
  [/^int>int$/, 'Integer::bitCount Integer::signum Math::negateExact'],
  [/^String>int$/, 'String::length String::hashCode'],
  [/^\w+>String$/, 'String::valueOf Object::toString'],
  [/^(int|long)>BigDecimal$/, 'BigDecimal::valueOf BigDecimal::new'],
  [/^BigDecimal,BigDecimal>BigDecimal$/, 'BigDecimal::add BigDecimal::max BigDecimal::subtract'],
  [/^BigDecimal>BigDecimal$/, 'BigDecimal::negate BigDecimal::stripTrailingZeros BigDecimal.ONE::add'],
  [/^String,String>String$/, 'String::concat'],
  [/^double>boolean$/, 'Double::isFinite'],
  [/^\w+>boolean$/, 'Objects::nonNull'],
];

function reference(scope: Scope, params: readonly string[], result: string): string | undefined {
  const key = `${params.map(unboxed).join()}>${unboxed(result)}`;
  const found = REFERENCES.flatMap(([types, references]) => (types.test(key) ? references.split(' ') : []));
  // A primitive has no methods.
  const usable = found.filter(
    (name) => !isPrimitive(params[0] ?? '') || !/(Value|hashCode|toString|compareTo)$/.test(name),
  );
  return scope.some(usable)?.replace('@', boxed(params[0]));
}

function simpleBody(
  scope: Scope,
  names: readonly string[],
  params: readonly string[],
  result: string,
): string | undefined {
  const { random } = scope;
  const [first, last] = [names[0], names[names.length - 1]];
  if (names.length === 0) return undefined;
  if (result === 'String') return `"" + ${random.pick(names)}`;
  if (result === 'BigDecimal' && params.every((type) => type === result))
    return `${first}.${random.pick(['add', 'subtract', 'min'])}(${last})`;
  const [a, b] = [first, last].map((name) => {
    const type = params[names.indexOf(name)];
    return isNumber(type) ? name : type === 'BigDecimal' ? `${name}.doubleValue()` : `${name}.hashCode()`;
  });
  if (unboxed(result) === 'boolean')
    return random.pick([`${a} % 2 == 0`, `${b} > ${random.between(-1, 20)}`, `${a} % 3 != 1`]);
  const value =
    first === last
      ? `${a} ${random.pick(['% 3', '/ 2', '* 3', '+ 1', '* 0.1', `* ${a}`])}`
      : `${a} ${random.pick('++-*')} ${b}`;
  return result === 'BigDecimal' ? `BigDecimal.valueOf((long) (${value}))` : `(${unboxed(result)}) (${value})`;
}

/** A lambda or a method reference. Its types may be primitives or references, as its interface has them. */
export function functionOf(scope: Scope, params: readonly string[], result: string): string {
  const { random, draft } = scope;
  const given = random.chance(MISFIT_SHARE) ? elementType(scope) : result;
  const named = random.chance(0.3) ? reference(scope, params, given) : undefined;
  if (named) return named;
  const inner = new Scope(
    draft,
    scope.variables.filter(({ isWritable }) => !isWritable),
  );
  const names = params.map((type) => inner.declare(type, false, draft.name('p')));
  const widened = isPrimitive(given) && random.chance(0.2) ? random.pick(wideningTo(given)) : unboxed(given);
  // A string or a big number that could read its own kind would double with each element.
  const value = (): string =>
    (random.chance(0.7) ? simpleBody(scope, names, params, widened) : undefined) ??
    (isScalar(given) ? inner : inner.scalarsOnly()).expression(widened, 1).text;
  const body = scope.weighted<() => string>([
    [80, value],
    [names.length > 0 ? 12 : 0, () => `{ System.out.print(${names.join(' + " " + ')} + ";"); return ${value()}; }`],
    [8, () => `{ if (${inner.expression('boolean', 1).text}) return ${value()}; return ${value()}; }`],
  ])();
  const typed = names.map((name, index) => `${params[index]} ${name}`);
  const header = scope.weighted([
    [85, names.length === 1 ? names[0] : `(${names.join(', ')})`],
    [12, `(${typed.join(', ')})`],
    [3, `(${names.map((name) => `var ${name}`).join(', ')})`],
  ]);
  return `${header} -> ${body}`;
}

/** A consumer that shows what it is given. */
export function printer(scope: Scope): string {
  const name = scope.draft.name('p');
  return scope.random.chance(0.4) ? 'System.out::println' : `${name} -> System.out.print(${name} + " ")`;
}

export const PREFIXES: Record<string, string> = { int: 'Int', long: 'Long', double: 'Double' };
export const STREAM_PRIMITIVES = Object.keys(PREFIXES);

/** Some overflow, or are no order at all, so that it shows which elements are compared. */
export function comparator(scope: Scope, type: string): string {
  const { random } = scope;
  const plain = random.pick([
    'Comparator.naturalOrder()',
    'Comparator.reverseOrder()',
    'Collections.reverseOrder()',
    `Comparator.<${type}>naturalOrder().reversed()`,
  ]);
  if (random.chance(0.25)) return plain;
  const primitive = random.pick(STREAM_PRIMITIVES);
  const byKey = (): string => functionOf(scope, [type], elementType(scope));
  return random.pick([
    () => functionOf(scope, [type, type], 'int'),
    () => functionOf(scope, [type, type], 'int'),
    () => `Comparator.comparing(${byKey()})`,
    () => `Comparator.comparing(${byKey()}, Comparator.reverseOrder())`,
    () => `Comparator.comparing${PREFIXES[primitive]}(${functionOf(scope, [type], primitive)})`,
    () =>
      `Comparator.<${type}>comparing${PREFIXES[primitive]}(${functionOf(scope, [type], primitive)}).${random.pick(['reversed()', `thenComparing(${plain})`, `thenComparing(${byKey()})`])}`,
  ])();
}

/** Prints the value, and perhaps goes on after an exception. */
export function shown(scope: Scope, value: string, isVoid = false): string {
  const statement = isVoid ? `${value};` : `System.out.println(${value});`;
  if (scope.random.chance(0.5)) return statement;
  const name = scope.draft.name('e');
  return `try { ${statement} } catch (RuntimeException ${name}) { System.out.println(${name}.getClass().getSimpleName()); }`;
}
