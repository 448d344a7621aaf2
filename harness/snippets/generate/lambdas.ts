// Programs about functions themselves: their interfaces, their composition, what they capture, and optionals.
import { unboxed } from '../../../engine/catalogue/types.js';
import { element, elementType, functionOf, PREFIXES, shown, STREAM_PRIMITIVES } from './elements.js';
import type { Scope } from './scope.js';
import { NUMERIC } from './types.js';

interface Interface {
  readonly type: string;
  readonly method: string;
  readonly params: readonly string[];
  readonly result: string;
  readonly declaration?: string;
}

function someInterface(scope: Scope): Interface {
  const { random } = scope;
  const [t, u, r] = scope.repeat(3, 3, () => elementType(scope));
  const [p, q] = [random.pick(STREAM_PRIMITIVES), random.pick(STREAM_PRIMITIVES)];
  const [P, Q] = [PREFIXES[p], PREFIXES[q]];
  if (random.chance(0.25)) {
    const [result, ...params] = scope.repeat(1, 4, () => scope.scalar(NUMERIC));
    const declaration = `interface Rule { ${result} of(${params.map((type, index) => `${type} a${index}`).join(', ')}); }`;
    return { type: 'Rule', method: 'of', params, result, declaration };
  }
  const [type, method, result, ...params] = random.pick([
    [`Function<${t}, ${r}>`, 'apply', r, t],
    [`Function<? super ${t}, ${r}>`, 'apply', r, t],
    [`BiFunction<${t}, ${u}, ${r}>`, 'apply', r, t, u],
    [`UnaryOperator<${t}>`, 'apply', t, t],
    [`BinaryOperator<${t}>`, 'apply', t, t, t],
    [`Supplier<${r}>`, 'get', r],
    [`Predicate<${t}>`, 'test', 'boolean', t],
    [`BiPredicate<${t}, ${u}>`, 'test', 'boolean', t, u],
    [`Comparator<${t}>`, 'compare', 'int', t, t],
    [`To${P}Function<${t}>`, `applyAs${P}`, p, t],
    [`To${P}BiFunction<${t}, ${u}>`, `applyAs${P}`, p, t, u],
    [`${P}Function<${r}>`, 'apply', r, p],
    [p === q ? `${P}UnaryOperator` : `${P}To${Q}Function`, `applyAs${Q}`, q, p],
    [`${P}BinaryOperator`, `applyAs${P}`, p, p, p],
    [`${P}Predicate`, 'test', 'boolean', p],
    [`${P}Supplier`, `getAs${P}`, p],
  ]);
  return { type, method, params, result };
}

function composed(scope: Scope, name: string, { type, params, result }: Interface): string {
  const { random } = scope;
  if (random.chance(0.5)) return name;
  if (type.includes('Predicate'))
    return random.pick([
      `${name}.negate()`,
      `${name}.${random.pick(['and', 'or'])}(${functionOf(scope, params, result)})`,
    ]);
  if (/^\w+UnaryOperator/.test(type))
    return `${name}.${random.pick(['andThen', 'compose'])}(${functionOf(scope, params, result)})`;
  return /^(Bi|Unary|Binary)?(Function|Operator)/.test(type)
    ? `${name}.andThen(${functionOf(scope, [result], elementType(scope))})`
    : name;
}

/** A variable for lambdas to use, which now and then is not effectively final. */
function captured(scope: Scope): [before: string, after: string] {
  const type = scope.scalar(NUMERIC);
  const name = scope.declare(type, false);
  const [first, second] = scope.repeat(2, 2, () => `${name} = ${element(scope, type, 0)};`);
  return scope.weighted<[string, string]>([
    [12, [`${type} ${first}`, '']],
    [4, [`${type} ${name}; if (Math.abs(1) > 0) ${first} else ${second}`, '']],
    [1, [`${type} ${name}; if (Math.abs(1) > 0) ${first}`, '']],
    [1, [`${type} ${first}`, second]],
  ]);
}

/** An optional of the type, changed a few times, and then opened. */
export function optionalUse(scope: Scope, optional: string, type: string): string {
  const { random } = scope;
  const other = elementType(scope);
  return random.pick([
    () => optional,
    () => `${optional}.orElse(${element(scope, type)})`,
    () => `${optional}.orElseGet(${functionOf(scope, [], type)})`,
    () => `${optional}.${random.pick(['get', 'isPresent', 'hashCode'])}()`,
    () =>
      `${optional}.orElseThrow(${random.pick(['', 'ArithmeticException::new', '() -> new IllegalStateException()'])})`,
    () => optionalUse(scope, `${optional}.map(${functionOf(scope, [type], other)})`, other),
    () => optionalUse(scope, `${optional}.filter(${functionOf(scope, [type], 'boolean')})`, type),
  ])();
}

export function lambdaProgram(scope: Scope): { members: string[]; body: string } {
  const { random } = scope;
  const [before, after] = random.chance(0.5) ? captured(scope) : ['', ''];
  if (random.chance(0.2)) {
    const type = elementType(scope);
    const optional = random.chance(0.8) ? `Optional.of(${element(scope, type)})` : `Optional.<${type}>empty()`;
    return { members: [], body: `${before} ${optionalUse(scope, optional, type)}` };
  }
  const face = someInterface(scope);
  const write = (): string => functionOf(scope, face.params, face.result);
  const value = scope.weighted<() => string>([
    [8, write],
    [1, () => `Math.abs(1) > ${random.below(2)} ? ${write()} : ${write()}`],
    [1, () => `(${face.type}) ${write()}`],
  ])();
  const call = (): string =>
    `${composed(scope, 'f', face)}.${face.method}(${face.params.map((type) => element(scope, unboxed(type))).join(', ')})`;
  const body = [before, `${face.type} f = ${value};`, after, ...scope.repeat(0, 2, () => shown(scope, call())), call()];
  return { members: ['import java.util.function.*;', face.declaration ?? ''], body: body.filter(Boolean).join(' ') };
}
