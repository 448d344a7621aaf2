// To the harness, running a snippet is one more operation: its source in, its answer and output out.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Evaluation } from '../../engine/snippets/outcome/evaluation.js';
import type { Outcome } from '../../values/model/failure.js';

export const snippetOperation: Operation<'snippets', 'String', 'static'> = {
  id: 'snippets',
  kind: 'static',
  owner: 'snippets',
  name: 'snippets',
  params: ['String'],
  varargs: false,
  result: 'String',
  since: 17,
  reveals: [],
  caseKind: 'program',
  engine() {
    throw new Error('Snippets are answered by oracles/snippets, not through the catalogue');
  },
};

/** What two sides must agree on. Messages and positions are each side's own. */
export type SnippetResult = Pick<Evaluation, 'answer'> & Partial<Pick<Evaluation, 'output' | 'message' | 'limit'>>;

/** A target may add a colon and its reason to either. */
export const REJECTED = 'does not compile';
export const UNVERIFIABLE = 'fails verification';

const PRINTED = '\nafter printing:\n';

/** The operation's result: the answer, followed by the output if there is any. */
export function resultText({ answer, output }: SnippetResult): string {
  return output ? answer + PRINTED + output : answer;
}

export function readResultText(text: string): { answer: string; output: string } {
  const at = text.indexOf(PRINTED);
  return at < 0 ? { answer: text, output: '' } : { answer: text.slice(0, at), output: text.slice(at + PRINTED.length) };
}

export function outcomeOf(result: SnippetResult): Outcome {
  const { answer, limit, message } = result;
  if (answer !== 'unsupported') return { kind: 'value', value: resultText(result) };
  return { kind: 'unsupported', name: limit ? `over the "${limit}" limit` : 'unsupported', message };
}
