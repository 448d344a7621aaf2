// An answer that is an object is a list of its probes' results. Few of them differ, and a list does not say which is which.
import { findClass, isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Recipe, Tagged, Value } from '../../engine/catalogue/types.js';
import { isSameValue } from '../../values/model/same-value.js';
import { isUnasked } from '../../values/model/unasked-probe.js';
import { classMadeBy } from '../../values/types/recipe.js';
import type { Trial } from '../compare/verdict.js';

interface Probe {
  readonly label: string;
  readonly expected: Value;
  readonly actual: Value;
}

const labelsOf = (type: string): string[] =>
  (findClass(type)?.probes ?? []).map(
    ({ op, args }) => `${op.slice(op.indexOf('.') + 1, op.indexOf('('))}(${args.join(', ')})`,
  );

function paired(labels: readonly string[], expected: Value, actual: Value): Probe[] {
  const [ours, theirs] = [expected, actual].map((list) =>
    Array.isArray(list) ? list : (list as Tagged | null)?.value,
  );
  if (![ours, theirs].every((list) => Array.isArray(list) && list.length === labels.length)) return [];
  return labels.map((label, at) => ({ label, expected: (ours as Value[])[at], actual: (theirs as Value[])[at] }));
}

/** Each value is an `Object`. There are none unless both answers are objects of the catalogue's. */
export function differingProbes(
  { name, result, params, reveals }: Operation,
  { args, expected, actual }: Trial,
): Probe[] {
  if (expected.kind !== 'value' || actual.kind !== 'value') return [];
  const shown = [...(result === 'void' ? [] : [result]), ...reveals.map((place) => params[place])];
  let probes: Probe[] = [];
  if (reveals.length > 0 && shown.some(isMutable)) {
    probes = paired(shown, expected.value, actual.value).flatMap((part) =>
      isMutable(part.label) ? paired(labelsOf(part.label), part.expected, part.actual) : [{ ...part, label: 'result' }],
    );
  } else if (name === 'clone' && isMutable(params[0]) && args[0] !== null) {
    const classes = [classMadeBy(args[0] as Recipe), 'DecimalFormat'];
    probes =
      classes.map((type) => paired(labelsOf(type), expected.value, actual.value)).find(({ length }) => length > 0) ??
      [];
  } else if (isMutable(result)) probes = paired(labelsOf(result), expected.value, actual.value);
  return probes.filter((probe) => !isUnasked(probe.actual) && !isSameValue(probe.expected, probe.actual));
}
