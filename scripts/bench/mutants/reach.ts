// Which of a config's members lead to each of its library's functions.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { configDialect } from '../../../harness/config/ports.js';
import { generateCases } from '../../../harness/generate/generate-batch.js';
import type { Sides } from '../../../harness/targets/sides.js';
import { sourceOf } from '../../../harness/worker/comparer.js';
import { ContainedOracle } from '../../../oracles/functions/contained-oracle.js';
import type { Dialect } from '../../../oracles/functions/dialect.js';
import { isTried } from '../../../oracles/user-method.js';
import { configIn } from './library.js';
import { withEntriesNoted, type Mutation } from './mutations.js';

const CASES_EACH = 40;

/** By a function's `within`. The members that enter the fewest other functions, and so are nearest to it, come first. */
export async function membersReaching(
  source: string,
  mutations: readonly Mutation[],
  sides: Sides,
): Promise<Map<number, Operation[]>> {
  const operations = sides.operations.filter(isTried);
  const entered = new Map(operations.map(({ id }) => [id, new Set<number>()]));
  let current: Set<number> | undefined;
  const table = { add: (within: number) => current?.add(within) };
  const dialect = configDialect(configIn(withEntriesNoted(source, mutations), table));
  const functionOf: Dialect['functionOf'] = (operation) => {
    const port = dialect.functionOf(operation);
    return port && ((...args) => ((current = entered.get(operation.id)), port(...args)));
  };
  const oracle = new ContainedOracle({ ...dialect, functionOf }, 'reach', undefined, {});
  for (const operation of operations) {
    const order = { operation, source: sourceOf(sides, operation), seed: 'reach', jdk: sides.jdk };
    for (const batch of generateCases(order, CASES_EACH)) await oracle.ask(operation, batch);
  }
  const enteredBy = ({ id }: Operation): Set<number> => entered.get(id) as Set<number>;
  const members = new Map<number, Operation[]>();
  for (const operation of operations.toSorted((a, b) => enteredBy(a).size - enteredBy(b).size)) {
    for (const within of enteredBy(operation)) members.set(within, [...(members.get(within) ?? []), operation]);
  }
  return members;
}
