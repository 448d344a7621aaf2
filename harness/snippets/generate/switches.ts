import type { TypeName } from '../../../engine/catalogue/types.js';
import { cast, conditional, infix, loose, primary, type Code } from './code.js';
import type { Scope } from './scope.js';

interface Selection {
  readonly selector: string;
  /** Two or three `case` labels and a `default`, in any order. */
  readonly labels: string[];
}

function selection(scope: Scope): Selection {
  const { random } = scope;
  const lowBits = (): Code => infix(scope.expression('int', 1), '&', primary('3'));
  const [selector, constants] = scope.weighted<() => [Code, string[]]>([
    [5, () => [lowBits(), ['0', '1', '1 + 1', "'\\3'"]]],
    [2, () => [cast(random.pick(['byte', 'short', 'char']), lowBits()), ['0', '1', '2', '3']]],
    [1, () => [cast('Integer', lowBits()), ['0', '1', '2', '-3']]],
    [1, () => [scope.expression(scope.scalar(['char']), 0), ["'a'", "'z'", '48', "'\\n'"]]],
    [1, () => [scope.expression('String', 0), ['"Aa"', '"BB"', '""', '"a" + "b"']]],
    [
      1,
      () => [
        conditional(scope.condition(0), primary('RoundingMode.UP'), primary('RoundingMode.FLOOR')),
        ['UP', 'DOWN', 'FLOOR', 'CEILING'],
      ],
    ],
  ])();
  const [first, second, ...rest] = constants;
  const labels = (random.chance(0.4) ? [`${first}, ${second}`, rest[0]] : [first, ...rest]).map(
    (label) => `case ${label}`,
  );
  labels.splice(random.chance(0.7) ? labels.length : random.below(labels.length), 0, 'default');
  return { selector: selector.text, labels };
}

export function switchOver(scope: Scope, value: () => Code): Code {
  const { random } = scope;
  const { selector, labels } = selection(scope);
  const usesColons = random.chance(0.2);
  const arms = labels.map((label) => {
    if (usesColons) return `${label}: yield ${value().text};`;
    if (random.chance(0.85)) return `${label} -> ${value().text};`;
    return `${label} -> { ${scope.draft.grammar.sideEffect(scope, 0)?.text ?? ''}; yield ${value().text}; }`;
  });
  return loose(`switch (${selector}) { ${arms.join(' ')} }`);
}

export function switchExpression(scope: Scope, type: TypeName, depth: number): Code {
  return switchOver(scope, () => scope.expression(type, Math.min(depth, 1)));
}

export function switchStatement(scope: Scope, statement: (inner: Scope) => string): string {
  const { random } = scope;
  const { selector, labels } = selection(scope);
  const usesArrows = random.chance(0.35);
  const arms = labels
    .filter(() => random.chance(0.85))
    .map((label) => {
      const body = statement(scope.inner({ jumps: [...scope.exits.jumps, 'break;'] }));
      return usesArrows ? `${label} -> { ${body} }` : `${label}: ${body}${random.chance(0.6) ? ' break;' : ''}`;
    });
  return `switch (${selector}) { ${arms.join(' ')} }`;
}
