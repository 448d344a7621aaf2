// The messages of the JVM that runs snippets, each one frame.
//
// Request: the sources, as texts. Response: a byte that is 1 if the JVM must be replaced, the count of verdicts, which
// is then short of the count of sources, and for each an offset and four texts.
import { Answers } from '../answers.js';
import type { Protocol } from '../process/connection.js';
import { ByteReader, ByteWriter } from '../../values/model/bytes.js';
import { frame, takeFrame } from '../wire/frames.js';

/** `offset` is where a compile error stands, else -1. Texts that do not apply are empty. */
export type Verdict = readonly [offset: number, answer: string, output: string, message: string, limit: string];

export type Reply = readonly [isSpoiled: boolean, verdicts: readonly Verdict[]];

/** The one answer to a request is its `Reply`. */
export const snippetProtocol: Protocol<string> = {
  readGreeting: (inbox) => takeFrame(inbox)?.toString(),
  encode(_operation, batch) {
    const out = new ByteWriter();
    for (const source of batch.columns[0]) out.text(source as string);
    return frame([out.finish()]);
  },
  readAnswers(inbox) {
    const body = takeFrame(inbox);
    if (body === undefined) return undefined;
    const input = new ByteReader(body);
    const readVerdict = (): Verdict => [input.int(), input.text(), input.text(), input.text(), input.text()];
    const reply: Reply = [input.byte() === 1, Array.from({ length: input.int() }, readVerdict)];
    const answers = new Answers('Object[]', 1);
    answers.set(0, { kind: 'value', value: reply });
    return answers;
  },
};
