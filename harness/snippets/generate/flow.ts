// Definite assignment (JLS 16) and reachability (JLS 14.22): control flow written at random, with no regard for
// either, so that about half of it is rejected. Each loop burns fuel, and so ends.
import { literalOf } from './literals.js';
import type { Scope } from './scope.js';

const FUEL = 'if (++fuel > 9) throw new Error();';

function test(scope: Scope, depth: number): string {
  const part = (): string => test(scope, depth - 1);
  return scope.weighted<() => string>([
    [4, () => literalOf('boolean', scope.random.chance(0.6)).text],
    [4, () => `fuel ${scope.random.pick(['<', '==', '>'])} ${scope.random.below(3)}`],
    [1, () => scope.random.pick(['1 < 2', '1 / 0 > 0', '"a" == "a"', '0.0 / 0 > 0'])],
    [2, () => `(x = ${scope.random.below(9)}) > 3`],
    [0.4, () => 'x > 3'],
    [depth, () => `!(${part()})`],
    [depth * 3, () => `(${part()} ${scope.random.pick(['&&', '&&', '||', '||', '&', '=='])} ${part()})`],
    [depth / 2, () => `(${part()} ? ${part()} : ${part()})`],
  ])();
}

function simple(scope: Scope): string {
  const { jumps, returns } = scope.exits;
  return scope.weighted([
    [8, `x = ${scope.random.below(9)};`],
    [2, 'fuel++;'],
    [2, 'if (false) x = 0;'],
    [0.5, scope.random.pick(['x++;', 'fuel += x;', ';'])],
    [Math.min(jumps.length, 2) * 2, scope.some(jumps) ?? ';'],
    [returns ? 2 : 0, `return ${scope.random.pick(['fuel', '-1', '-1', 'x'])};`],
    [1, 'throw new IllegalStateException();'],
  ]);
}

function sequence(scope: Scope, depth: number): string {
  return Array.from({ length: scope.random.pick([1, 1, 2]) }, () => statement(scope, depth)).join(' ');
}

function statement(scope: Scope, depth: number): string {
  const { random } = scope;
  if (depth === 0 || random.chance(0.25)) return simple(scope);
  const within = (...jumps: string[]): string =>
    sequence(scope.inner({ jumps: [...scope.exits.jumps, ...jumps] }), depth - 1);
  const label = scope.draft.name('to');
  const body = (): string => `{ ${FUEL} ${within('break;', 'continue;', `break ${label};`, `continue ${label};`)} }`;
  const lastLabel = random.pick(['default', 'default', 'case 2']);
  return scope.weighted<() => string>([
    [3, () => `if (${test(scope, 1)}) ${statement(scope, depth - 1)}`],
    [4, () => `if (${test(scope, 2)}) { ${within()} } else { ${within()} }`],
    [2, () => `${label}: while (${test(scope, 1)}) ${body()}`],
    [2, () => `${label}: do ${body()} while (${test(scope, 1)});`],
    [
      2,
      () =>
        `${label}: for (; ${random.chance(0.5) ? test(scope, 1) : ''}; ${random.pick(['', 'fuel++', 'x = 1', 'x++'])}) ${body()}`,
    ],
    [1, () => `${label}: { ${within(`break ${label};`)} }`],
    [2, () => `switch (fuel) { case 0: ${within('break;')} ${lastLabel}: ${within('break;')} }`],
    [1, () => `switch (fuel) { case 0 -> { ${within('break;')} } ${lastLabel} -> { ${within('break;')} } }`],
    [2, () => `try { ${within()} } catch (RuntimeException ${label}) { ${within()} }`],
    [2, () => `try { ${within()} } finally { ${within()} }`],
  ])();
}

/** Statements that leave an int `x`, assigned or not. With `returns` in scope, they are a method's body. */
export function tangle(scope: Scope): string {
  const declared = scope.weighted([
    [5, 'int x;'],
    [2, 'final int x;'],
    [3, 'int x = 0;'],
  ]);
  // Only a last assignment shows whether a final variable still counts as unassigned.
  const last = declared.startsWith('final') && scope.random.chance(0.5) ? ' x = 9;' : '';
  return `int fuel = 0; ${declared} ${sequence(scope, 2)}${last}`;
}
