// A program that is given to anything but javac or the engine. Such a compiler has many faults at each stage, so they
// are told apart by what it says and by what is left of the program once that is shrunk.
import type { Jdk } from '../../engine/core/jdk.js';
import { readResultText, REJECTED, UNVERIFIABLE } from '../../oracles/snippets/operation.js';
import { withConstructs } from '../../storage/run/constructs.js';
import type { Trial, Verdict } from '../compare/verdict.js';
import { diagnoseFailure } from '../group/cause.js';
import type { Diagnosis } from '../group/diagnosis.js';
import type { CaseAsker } from '../group/luck.js';
import { shrink } from '../shrink/shrink.js';
import { constructsOf } from '../snippets/constructs/constructs.js';
import { normalised } from '../snippets/constructs/diagnostic.js';
import { specifiedResults } from '../snippets/specified.js';

/** Both sides ran it, and its answer or its output differs. */
const BEHAVES = 'behaves';
/** These are shrunk as they are met. A rejection, a crash or a hang costs a command for each candidate that shows it. */
const BY_CONSTRUCTS = /^(behaves|accepts|unverifiable)/;
const SHRUNK_AT_ONCE = 16;
const CANDIDATES_AT_ONCE = 64;

const sourceOf = ({ args }: Trial): string => args[0] as string;

function textsOf({ expected, actual }: Trial): [expected: string, actual: string] | undefined {
  return expected.kind === 'value' && actual.kind === 'value'
    ? [expected.value as string, actual.value as string]
    : undefined;
}

/** The target's own words, if its answer is of this kind. */
function reasonFor(kind: string, text: string): string | undefined {
  return text.startsWith(kind) ? text.slice(kind.length).replace(/^:? */, '') : undefined;
}

/** The verdict on two answers whose texts differ, unless that is a mismatch. */
export function agreement(trial: Trial, jdk: Jdk): Verdict | undefined {
  const [expected, actual] = textsOf(trial) ?? [];
  if (actual === undefined) return undefined;
  const answer = actual.startsWith(REJECTED) ? REJECTED : actual;
  if (answer === expected) return 'same';
  return specifiedResults(sourceOf(trial), jdk).includes(answer) ? 'withinSpec' : undefined;
}

/** What shrinking must keep. */
function stageOf(trial: Trial): Diagnosis {
  const texts = textsOf(trial);
  if (texts === undefined) {
    const failure = diagnoseFailure(trial) as Diagnosis;
    const isTargets = failure.cause === 'crash' || failure.cause === 'exception';
    return isTargets ? { cause: `crash:${failure.traits?.[0]}`, traits: failure.traits } : failure;
  }
  const [expected, actual] = texts;
  if (expected === REJECTED) return { cause: 'accepts' };
  const [rejection, badClass] = [reasonFor(REJECTED, actual), reasonFor(UNVERIFIABLE, actual)];
  if (rejection !== undefined) return { cause: `rejects:${normalised(rejection)}` };
  return { cause: badClass === undefined ? BEHAVES : `unverifiable:${normalised(badClass)}` };
}

export function diagnoseForeign(trial: Trial): Diagnosis {
  const stage = stageOf(trial);
  if (!BY_CONSTRUCTS.test(stage.cause)) return stage;
  const [expected, actual] = (textsOf(trial) as string[]).map((text) => readResultText(text).answer.split(' ')[0]);
  const isOfOtherType = expected !== actual && ![expected, actual].some((word) => /^(throws|exits|null)$/.test(word));
  const symptom = stage.cause !== BEHAVES ? stage.cause : isOfOtherType ? 'type' : 'value';
  return { cause: withConstructs(symptom, constructsOf(sourceOf(trial))) };
}

interface Mismatch {
  readonly trial: Trial;
  readonly stage: string;
  readonly constructs: readonly string[];
}

function mismatchOf(trial: Trial): Mismatch {
  const { cause: stage } = stageOf(trial);
  return { trial, stage, constructs: BY_CONSTRUCTS.test(stage) ? constructsOf(sourceOf(trial)) : [] };
}

/**
 * For each mismatch, the small program that stands for it. The shortest are shrunk, side by side so that they share
 * their commands. A longer one that has all the constructs left in one of those is put down to the same fault.
 */
export async function representatives(asker: CaseAsker, trials: readonly Trial[]): Promise<Trial[]> {
  const byStage: CaseAsker = {
    operation: asker.operation,
    source: asker.source && { ...asker.source, candidatesAtOnce: CANDIDATES_AT_ONCE },
    ask: (cases) => asker.ask(cases),
    causeOf: (trial) => (isMismatch(asker, trial) ? stageOf(trial).cause : undefined),
  };
  const chosen = new Map<Trial, Trial>();
  let open = trials.filter((trial) => isMismatch(asker, trial)).map(mismatchOf);
  open.sort((a, b) => sourceOf(a.trial).length - sourceOf(b.trial).length);
  while (open.length > 0) {
    const distinct = open.filter(({ stage, constructs }, index, all) =>
      all
        .slice(0, Math.min(index, SHRUNK_AT_ONCE))
        .every((other) => other.stage !== stage || `${other.constructs}` !== `${constructs}`),
    );
    const shrunk = await Promise.all(
      distinct.slice(0, SHRUNK_AT_ONCE).map(async ({ trial, stage }) => {
        const smallest = BY_CONSTRUCTS.test(stage) ? await shrink(byStage, stage, trial) : trial;
        if (smallest !== trial) chosen.set(trial, smallest);
        return mismatchOf(smallest);
      }),
    );
    for (const { trial, stage, constructs } of open.filter((each) => !chosen.has(each.trial))) {
      const alike = shrunk.find(
        (small) => small.stage === stage && small.constructs.every((each) => constructs.includes(each)),
      );
      if (alike) chosen.set(trial, alike.trial);
    }
    open = open.filter(({ trial }) => !chosen.has(trial));
  }
  return trials.map((trial) => chosen.get(trial) ?? trial);
}

function isMismatch(asker: CaseAsker, trial: Trial): boolean {
  return !/^(none|within-spec|reference-)/.test(asker.causeOf(trial) ?? 'none');
}
