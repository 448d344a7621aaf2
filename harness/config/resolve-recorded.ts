// A config's members as operations, by what vector files say of them and with no JVM.
import { findOperation } from '../../engine/catalogue/index.js';
import { operationsRecordedIn } from '../../oracles/recorded-operation.js';
import { isUserMethod } from '../../oracles/user-method.js';
import type { Recording } from '../../storage/suites/vector-file.js';
import { abridged } from '../../support/printable.js';
import { UserError } from '../../support/user-error.js';
import { sourceName } from '../classes/class-library.js';
import { allowDifferences } from './allowances.js';
import type { CheckedConfig } from './load-config.js';
import { presenceIn } from './ports.js';
import type { ResolvedConfig } from './resolve-config.js';
import { LACKED } from './screen-members.js';
import { classPairingOf, matches, pairingOf, parseSignature } from './signature.js';

export function resolveRecorded(
  config: CheckedConfig,
  { ops }: Pick<Recording, 'ops'>,
): Omit<ResolvedConfig, 'sourceOf'> {
  const { methods, classes, place, longsAreNumbers } = config;
  const recorded = operationsRecordedIn(ops, longsAreNumbers).filter(isUserMethod);
  for (const api of new Set(recorded.map((operation) => operation.api))) allowDifferences(config, api);
  const named = methods.map(({ signature }) => {
    const catalogued = findOperation(signature);
    const found = catalogued
      ? [catalogued]
      : recorded.filter(({ member }) => matches(parseSignature(signature), member));
    if (found.length > 1)
      throw new UserError(`${signature} is ambiguous. Write one of ${found.map(({ id }) => id).join(', ')}.`);
    return found.at(0);
  });
  const twice = named.find((operation, at) => operation && named.indexOf(operation) !== at);
  if (twice) throw new UserError(`${place}: ${twice.id} is listed twice.`);
  const inClasses = recorded.filter(
    (operation) => classPairingOf(config, operation.member) && !named.includes(operation),
  );
  const unpaired = inClasses.flatMap(({ id, member, api }) => {
    const isLacked = presenceIn(config, member) === 'lacking';
    if (!isLacked && !pairingOf(config, member)?.isLeftOut) return [];
    api.untried.add(id);
    return [{ id, isLacked, reason: isLacked ? LACKED : 'is left out by the config' }];
  });
  const lacking = [
    ...methods.filter((_, at) => named[at] === undefined).map(({ signature }) => signature),
    ...classes.map(({ name }) => sourceName(name)).filter((name) => !inClasses.some(({ owner }) => owner === name)),
  ];
  return {
    operations: [...named.filter((operation) => operation !== undefined), ...inClasses],
    unpaired,
    notices:
      lacking.length > 0 ? [`Not checked, because no vector is theirs: ${abridged(lacking.join(', '), 400)}.`] : [],
  };
}
