// Before any comparison, a few everyday cases of each member show what no class file does. Their seed is fixed, so that
// every worker and every shard learns the same.
import { setTimeout as delay } from 'node:timers/promises';
import { isLink, type Tagged, type Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { batchOf } from '../../oracles/batch.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../oracles/functions/converters.js';
import { LACKING } from '../../oracles/functions/sequence-runner.js';
import type { Oracle } from '../../oracles/oracle.js';
import { UserApi, type UserMethod } from '../../oracles/user-method.js';
import type { Outcome } from '../../values/model/failure.js';
import { isSkipped, outcomeOfStep, type Sequence, type StepAnswer } from '../../values/types/sequence.js';
import { isSameOutcome } from '../compare/verdict.js';
import type { Repertoire } from '../generate/calls/repertoire.js';
import { SequenceBuilder } from '../generate/calls/sequence-builder.js';
import { Drawing } from '../generate/domains/domain.js';
import { CaseRandom } from '../generate/values.js';
import { isChangeable } from './read-member.js';

/** What was seen of one member. */
export interface Sighting {
  calls: number;
  returned: number;
  /** Java answered otherwise the second time. */
  isUnstable: boolean;
  /** The arguments that it changed, though it also returns a value. */
  readonly changed: Set<number>;
  /** What it returned, if it is a `toString`. */
  readonly texts: Set<string>;
}

interface Answered {
  readonly op: string;
  readonly args: readonly Value[];
  readonly outcome: Outcome;
}

const CASES = 24;
/** Enough for a clock that counts milliseconds to move on. */
const PAUSE_MS = 3;

function everydayCases(operation: UserMethod, repertoire: Repertoire): Value[][] {
  const random = new CaseRandom(operation.id, NEWEST_JDK);
  const callee = repertoire.callee(operation.id);
  return Array.from({ length: CASES }, () => {
    if (operation.caseKind !== 'sequence') return callee.inputs.draw(Drawing.everyday(random));
    const builder = new SequenceBuilder(repertoire, Drawing.everyday(random));
    builder.leadUpTo(callee);
    return [{ calls: builder.calls }];
  });
}

/** Each case's calls. A case in which the side failed as a whole has none. */
async function ask(side: Oracle, operation: UserMethod, cases: readonly Value[][]): Promise<Answered[][]> {
  const answers = await side.ask(operation, batchOf(operation, cases));
  return cases.map((args, row) => {
    const outcome = answers.outcome(row);
    if (outcome.kind === 'hang' || outcome.kind === 'crash') return [];
    if (operation.caseKind !== 'sequence') return [{ op: operation.id, args, outcome }];
    const steps = outcome.kind === 'value' ? (outcome.value as StepAnswer[]) : [];
    return steps.map((step, at) => ({ ...(args[0] as Sequence).calls[at], outcome: outcomeOfStep(step) }));
  });
}

/** The same members, whose answers show every argument that they could change. */
function revealing(api: UserApi): UserApi {
  const members = api.members.map((member) => ({
    ...member,
    reveals: api.call(member.id).types.params.flatMap((type, at) => (isChangeable(type) ? [at] : [])),
  }));
  return new UserApi({ ...api.definition, members }, api.classpath);
}

function changedArguments(
  { reveals, types, result }: UserMethod,
  { args, outcome }: Answered,
  converters: Converters,
): number[] {
  if (outcome.kind !== 'value' || result === 'void') return [];
  return reveals.filter((at, place) => {
    const type = types.params[at];
    const left = (outcome.value as (Tagged | null)[])[place + 1]?.value ?? null;
    // Through a port and back, a set is in the order that answers have.
    return !isLink(args[at]) && !type.same(converters.outward(type)(converters.inward(type)(args[at])), left);
  });
}

export async function rehearseJava(
  jvm: Oracle,
  api: UserApi,
  repertoire: Repertoire,
  ids: readonly string[],
): Promise<Map<string, Sighting>> {
  const watched = revealing(api);
  const operations = watched.operations.filter(({ id }) => ids.includes(id));
  const cases = operations.map((operation) => everydayCases(operation, repertoire));
  const askAll = async (): Promise<Answered[][]> => {
    const answered: Answered[][] = [];
    for (const [at, operation] of operations.entries()) answered.push(...(await ask(jvm, operation, cases[at])));
    return answered;
  };
  const first = await askAll();
  await delay(PAUSE_MS);
  const second = await askAll();
  const converters = new Converters(adapterDialect({}));
  const blank = (): Sighting => ({ calls: 0, returned: 0, isUnstable: false, changed: new Set(), texts: new Set() });
  const sightings = new Map(api.members.map(({ id }) => [id, blank()]));
  first.forEach((calls, row) => {
    const parted = calls.findIndex(
      ({ outcome }, at) => second[row][at] && !isSameOutcome(outcome, second[row][at].outcome),
    );
    for (const [at, answered] of calls.slice(0, parted < 0 ? undefined : parted + 1).entries()) {
      const { op, outcome } = answered;
      const sighting = sightings.get(op) as Sighting;
      sighting.isUnstable ||= at === parted;
      sighting.calls += Number(!isSkipped(outcome));
      sighting.returned += Number(outcome.kind === 'value');
      for (const place of changedArguments(watched.call(op), answered, converters)) sighting.changed.add(place);
      if (op.endsWith('.toString()') && outcome.kind === 'value' && typeof outcome.value === 'string')
        sighting.texts.add(outcome.value);
    }
  });
  return sightings;
}

/** Whether the port's objects turn out to have no such member. */
export async function isLackedBy(target: Oracle, operation: UserMethod, repertoire: Repertoire): Promise<boolean> {
  const calls = (await ask(target, operation, everydayCases(operation, repertoire))).flat();
  const own = calls.filter(({ op, outcome }) => op === operation.id && !isSkipped(outcome));
  return (
    own.length > 0 &&
    own.every(({ outcome }) => outcome.kind === 'unsupported' && outcome.name === LACKING.failure.name)
  );
}
