// A finding as the page holds it, with every text cut to a length that a browser can draw.
import type { Answer, FailingCase, Finding, OperationTally, ShownValue } from '../../../storage/run/run.js';
import { answerPair } from '../../../storage/run/wording.js';
import { abridged, aroundDifference } from '../../../support/printable.js';
import type { Standing } from '../../summary/totals.js';
import { spreadOf, type Spread } from './spread.js';

export const TEXT_LIMIT = 2000;
const SOURCE_LIMIT = 20_000;
const STEP_LIMIT = 200;
const PROBE_LIMIT = 30;

type Probe = NonNullable<FailingCase['probes']>[number];

export interface Example extends FailingCase {
  /** `java` or `port` is abridged, and so of no use to copy. */
  readonly tooLong?: boolean;
}

export interface Entry extends Finding, Example {
  readonly everyday?: Example;
  /** `gone`: a finding of the earlier run that this one no longer has. */
  readonly standing: Standing | 'gone';
  /** The earlier run did not have it. */
  readonly appeared?: boolean;
  readonly causeId?: string;
  readonly spread?: Spread;
}

/** Of a stored value, the page needs only to know whether it is null. */
function lightValue<Value extends ShownValue & { stored: unknown }>(value: Value, text: string): Value {
  return { ...value, text, stored: value.stored === null ? null : 0 };
}

function lightAnswer(answer: Answer, text: string, limit: number): Answer {
  if (answer.kind === 'value') return lightValue(answer, text);
  const { kind, name, message } = answer;
  return { kind, name: abridged(name, limit), message: message && abridged(message, limit) };
}

export function exampleOf(failing: FailingCase, textLimit = TEXT_LIMIT, sourceLimit = SOURCE_LIMIT): Example {
  const { args, java, port, part, expected, actual, probes } = failing;
  const textOf = (answer: Answer): string => (answer.kind === 'value' ? answer.text : '');
  const texts = aroundDifference(textOf(expected), textOf(actual), textLimit);
  return {
    args: args.map((arg) => lightValue(arg, abridged(arg.text, textLimit))),
    java: abridged(java, sourceLimit),
    port: port && abridged(port, sourceLimit),
    part: part && abridged(part, textLimit),
    tooLong: Math.max(java.length, port?.length ?? 0) > sourceLimit || undefined,
    expected: lightAnswer(expected, texts[0], textLimit),
    actual: lightAnswer(actual, texts[1], textLimit),
    probes: probes?.slice(0, PROBE_LIMIT).map((probe) => {
      const [before, after] = aroundDifference(probe.expected.text, probe.actual.text, textLimit);
      const label = abridged(probe.label, textLimit);
      return { label, expected: { ...probe.expected, text: before }, actual: { ...probe.actual, text: after } };
    }),
  };
}

export function entryOf(finding: Finding, standing: Entry['standing'], tally?: OperationTally): Entry {
  const { everyday, jest, reason } = finding;
  return {
    ...finding,
    ...exampleOf(finding),
    everyday: everyday && exampleOf(everyday),
    standing,
    spread: tally && spreadOf(finding, tally),
    cause: '',
    traits: [],
    title: abridged(finding.title, TEXT_LIMIT),
    reason: reason && abridged(reason, TEXT_LIMIT),
    jest: jest !== undefined && jest.length <= SOURCE_LIMIT ? jest : undefined,
    explanation: finding.explanation?.slice(0, STEP_LIMIT).map((step) => abridged(step, TEXT_LIMIT)),
  };
}

/** The two answers, or of an object's the first probe that differs. */
export function differingTexts(example: Example): [string, string] {
  const probe = example.probes?.at(0);
  return answerPair(probe ? probeAnswers(probe) : example);
}

export function probeAnswers({ expected, actual }: Probe): Pick<Example, 'expected' | 'actual'> {
  const answer = (value: ShownValue): Answer => ({ ...value, kind: 'value', stored: 0 });
  return { expected: answer(expected), actual: answer(actual) };
}

/** Where there is room for one language: the port's lines have no packages and types, and are the ones to mend. */
export function briefSource({ java, port }: Example): string {
  return port ?? java;
}
