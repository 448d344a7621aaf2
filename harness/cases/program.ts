// A case that is a whole program: its source goes in, and its answer and output come out.
import type { Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { explain, renderSteps } from '../../engine/snippets/index.js';
import { forecast, isRejection } from '../../oracles/snippets/forecast.js';
import { readResultText, REJECTED } from '../../oracles/snippets/operation.js';
import type { Outcome } from '../../values/model/failure.js';
import { verdictOf } from '../compare/verdict.js';
import type { CaseSource } from '../generate/random/source.js';
import { diagnoseFailure } from '../group/cause.js';
import type { Diagnosis } from '../group/diagnosis.js';
import { showTrial } from '../reproducers/example.js';
import { isChosen } from '../snippets/constructs/choice.js';
import { remarkOn } from '../snippets/eval/describe.js';
import { drawSnippet } from '../snippets/generate/draw.js';
import { plainerSnippets } from '../snippets/shrink/plainer.js';
import { simplerSnippets } from '../snippets/shrink/simpler.js';
import type { CaseKind, Pairing } from './case-kind.js';
import { agreement, diagnoseForeign, representatives } from './foreign-program.js';

const EXPLAINED = { seconds: 1, steps: 60 };

/** The cause is the earliest stage at which the sides part: compiling, throwing, typing, computing, printing. */
function snippetSymptom(expectedText: string, actualText: string): Diagnosis {
  const [expected, actual] = [expectedText, actualText].map((text) => readResultText(text).answer);
  if (expected === actual) return { cause: 'output' };
  if (expected === REJECTED) return { cause: 'accepts' };
  if (actual === REJECTED) return { cause: 'rejects' };
  const [[expectedKind, expectedName], [actualKind, actualName]] = [expected.split(' '), actual.split(' ')];
  if (expectedKind === 'throws') {
    if (actualKind !== 'throws') return { cause: `no-exception:${expectedName}` };
    return { cause: `other-exception:${expectedName}`, traits: [actualName] };
  }
  if (actualKind === 'throws') return { cause: 'exception', traits: [actualName] };
  return { cause: expectedKind === actualKind ? 'value' : 'type' };
}

/** The engine's account of a snippet: its steps, then why it stopped, if it did. */
function explanationOf(source: string, jdk: Jdk): string[] | undefined {
  try {
    const explanation = explain(source, { jdk, limits: EXPLAINED });
    const remark = remarkOn(explanation);
    const lines = [...renderSteps(explanation), ...(remark ? [`${explanation.answer}: ${remark}`] : [])];
    return lines.length > 0 ? lines : undefined;
  } catch {
    // A crash of the engine is itself the finding.
    return undefined;
  }
}

const programs: CaseSource = {
  draw: (random) => [drawSnippet(random)],
  simpler: ([source]) => simplerSnippets(source as string).map((simpler) => [simpler]),
  shrinksAlone: true,
  candidatesAtOnce: 48,
  batchSize: 512,
  timeShare: 0.15,
};

/** A command takes about as long for a hundred programs as for one. It answers nothing else, so it has all the time. */
const IN_BULK = { batchSize: 3584, leastSlice: 128, candidatesAtOnce: 24, timeShare: undefined };

/** Of the programs that a compiler or a runner gets, those that are one operation on constants. */
const FOLDABLE_SHARE = 0.25;

function programsBetween({ reference, target, jdk, programs: choice }: Pairing): CaseSource {
  const isRejected = (source: Value): boolean => isRejection(forecast(source as string, jdk));
  const strays = ([source]: readonly Value[]): boolean =>
    choice !== undefined && !isChosen(source as string, choice, jdk);
  const chosen = {
    ...programs,
    ...(choice && { admits: (args: readonly Value[]) => !strays(args), excludes: strays }),
  };
  if (target.followsJavac) return chosen;
  return {
    ...chosen,
    ...(target.isSlowToStart && { ...IN_BULK, draw: (random) => [drawSnippet(random, FOLDABLE_SHARE)] }),
    // Most candidates do not compile, and each of those may cost a command.
    simpler: ([source]) =>
      (reference.isRecorded ? [] : [...simplerSnippets(source as string), ...plainerSnippets(source as string)])
        .filter((simpler) => isRejected(simpler) === isRejected(source))
        .map((simpler) => [simpler]),
  };
}

const textOf = (outcome: Outcome): string => (outcome as { value: string }).value;

export const programKind: CaseKind = {
  subject: 'programs',
  source: () => programs,
  burden: () => 'compiler',
  verdict: verdictOf,
  diagnose: (_, trial) => diagnoseFailure(trial) ?? snippetSymptom(textOf(trial.expected), textOf(trial.actual)),
  example(operation, trial, jdk) {
    const source = trial.args[0] as string;
    return { ...showTrial(operation, trial, jdk), java: source, explanation: explanationOf(source, jdk) };
  },
  between(sides) {
    const source = programsBetween(sides);
    if (sides.target.followsJavac) return { ...programKind, source: () => source };
    return {
      ...programKind,
      source: () => source,
      verdict: (operation, trial, release) => agreement(trial, sides.jdk) ?? verdictOf(operation, trial, release),
      diagnose: (_, trial) => diagnoseForeign(trial),
      representatives,
    };
  },
};
