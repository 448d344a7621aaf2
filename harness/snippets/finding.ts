// What a snippet's mismatch is put down to, and how a run file shows it.
import type { Jdk } from '../../engine/core/jdk.js';
import { explain, renderSteps } from '../../engine/snippets/index.js';
import { readResultText } from '../../oracles/snippets/operation.js';
import type { Diagnosis } from '../group/cause.js';
import { remarkOn } from './eval/describe.js';

const REJECTED = 'does not compile';
const EXPLAINED = { seconds: 1, steps: 60 };

/** The cause is the earliest stage at which the sides part: compiling, throwing, typing, computing, printing. */
export function snippetSymptom(expectedText: string, actualText: string): Diagnosis {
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
export function explanationOf(source: string, jdk: Jdk): string[] | undefined {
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
