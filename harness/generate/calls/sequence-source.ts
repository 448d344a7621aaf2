// The cases of a member that takes or returns objects: sequences of calls that lead up to it.
import type { Call, Link, Value } from '../../../engine/catalogue/types.js';
import type { UserMethod } from '../../../oracles/user-method.js';
import type { Sequence } from '../../../values/types/sequence.js';
import { defineDomain, Drawing, type Domain, type DomainPart } from '../domains/domain.js';
import type { Domains } from '../domains/domains.js';
import { leavesOf } from '../domains/lists.js';
import { argumentsOfCalls, STEP_COST } from '../domains/objects.js';
import { cuts } from '../domains/simpler-numbers.js';
import type { DomainSource } from '../values.js';
import { linksIn, mapLinks, rejoined, without } from './links.js';
import { passesAs, type Repertoire } from './repertoire.js';
import { MOST_CALLS, SequenceBuilder } from './sequence-builder.js';

/** A sequence is kilobytes of small objects. A batch of this many is gone before the collector has to move it. */
const BATCH_SIZE = 128;
const SUGGESTIONS_KEPT = 6;

const callsOf = (value: Value): readonly Call[] => (value as Sequence).calls;

function argumentsIn(repertoire: Repertoire, calls: readonly Call[]): DomainPart[] {
  return argumentsOfCalls(calls, (op) => repertoire.callee(op).inputs.domains);
}

/** Each call left out; then each left out with another object in the place of the one that it made. */
function shorter(repertoire: Repertoire, calls: readonly Call[]): Call[][] {
  const madeAt = (step: number): ReturnType<Repertoire['callee']>['makes'] => repertoire.callee(calls[step].op).makes;
  const spans = [2, 4, 8].flatMap((span) =>
    cuts(calls.length).map((from) => without(calls, (step) => step >= from && step < from + span)),
  );
  const bypassed = calls.flatMap((_, gone) =>
    [...calls.keys()]
      .filter(
        (other) =>
          other < gone && madeAt(gone) !== undefined && passesAs(madeAt(other), madeAt(gone) as Domain['type']),
      )
      .slice(-4)
      .map((other) =>
        calls.map((call) => mapLinks(call, (link) => (link.step === gone ? { ...link, step: other } : link))),
      )
      .map((relinked) => without(relinked, (step) => step === gone)),
  );
  const ends = calls.map((_, count) => calls.slice(0, count));
  return [...ends, ...calls.map((_, gone) => without(calls, (step) => step === gone)), ...spans, ...bypassed];
}

function withSimplerArguments(repertoire: Repertoire, calls: readonly Call[]): Value[] {
  const parts = argumentsIn(repertoire, calls);
  const suggested = calls.flatMap(({ op, args }, step) =>
    repertoire
      .callee(op)
      .inputs.suggested(args)
      .slice(0, SUGGESTIONS_KEPT)
      .map((simpler) => ({ calls: calls.with(step, { op, args: simpler }) })),
  );
  const byType = parts.flatMap((part) => [...new Set(part.domain.simpler(part.value))].map(part.replace));
  return [...suggested, ...byType, ...simplerTogether(calls, (value) => argumentsIn(repertoire, callsOf(value)))];
}

/** Two calls often must agree on a key, so a value that stands in several places is changed in all of them at once. */
function simplerTogether(calls: readonly Call[], partsOf: (sequence: Value) => DomainPart[]): Value[] {
  const leaves = leavesOf(partsOf({ calls }));
  return leaves.flatMap(({ domain, value }, first) => {
    const places = [...leaves.keys()].filter(
      (at) => leaves[at].value === value && leaves[at].domain.type === domain.type,
    );
    if (places.length < 2 || places[0] !== first) return [];
    const replaced = (simpler: Value): Value =>
      places.reduce((whole: Value, at) => leavesOf(partsOf(whole))[at].replace(simpler), { calls });
    return [...new Set(domain.simpler(value))].filter((simpler) => simpler !== null).map(replaced);
  });
}

function mutated(repertoire: Repertoire, calls: readonly Call[], drawing: Drawing): Value {
  const { random } = drawing;
  const [way, at] = [random.below(10), random.below(calls.length)];
  const parts = argumentsIn(repertoire, calls);
  if (way < 1) return { calls: without(calls, (step) => step === at) };
  if (way < 2) return { calls: rejoined([...calls.slice(0, at + 1), calls[at]], calls, at + 1) };
  const builder = new SequenceBuilder(repertoire, drawing, calls.slice(0, at + 1));
  for (const { domain, value } of parts) drawing.remember(domain.type, value);
  if (way >= 5 && parts.length > 0) {
    const part = random.pick(parts);
    // An object that is drawn here comes after the call that takes it, and that sequence is not admitted.
    return part.replace(part.domain.mutate(part.value, drawing));
  }
  const made = calls
    .slice(0, at + 1)
    .map(({ op }) => repertoire.callee(op).makes)
    .filter((type) => type !== undefined);
  if (made.length > 0) builder.use(random.pick(made));
  return { calls: rejoined(builder.calls, calls, at + 1) };
}

export function sequenceSource(operation: UserMethod, repertoire: Repertoire, maker: Domains): DomainSource {
  const last = repertoire.callee(operation.id);
  const build = (drawing: Drawing, example?: readonly Value[]): Sequence => {
    const builder = new SequenceBuilder(repertoire, drawing);
    builder.leadUpTo(last, example);
    return { calls: builder.calls };
  };
  const isEarlier =
    (step: number) =>
    (link: Link): boolean =>
      link.step < step;
  const admits = (value: Value): boolean =>
    callsOf(value).some(({ op }) => op === operation.id) &&
    callsOf(value).every(
      (call, step) => linksIn(call).every(isEarlier(step)) && repertoire.callee(call.op).inputs.admits(call.args),
    );
  const domain = defineDomain(operation.types.params[0], {
    admits,
    draw: (drawing) => build(drawing),
    mutate(value, drawing) {
      const changed = mutated(repertoire, callsOf(value), drawing);
      return callsOf(changed).length <= MOST_CALLS && admits(changed) ? changed : value;
    },
    simpler: (value) => [
      ...shorter(repertoire, callsOf(value)).map((calls) => ({ calls })),
      ...withSimplerArguments(repertoire, callsOf(value)),
    ],
    complexity: (value) =>
      argumentsIn(repertoire, callsOf(value)).reduce(
        (sum, part) => sum + part.domain.complexity(part.value),
        STEP_COST * callsOf(value).length,
      ),
    parts: (value) => argumentsIn(repertoire, callsOf(value)),
  });
  return {
    domains: [domain],
    batchSize: BATCH_SIZE,
    draw: (random) => [build(Drawing.varied(random))],
    opening: (number, random) =>
      last.inputs.examples[number] && [build(Drawing.everyday(random), last.inputs.examples[number])],
    drawsAdmitted: true,
    admits: ([value]) => admits(value),
    excludes: ([value]) => !maker.leniently(() => admits(value)),
  };
}
