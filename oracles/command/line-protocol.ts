// The public protocol of `cmd:` targets. docs/protocol.md is the specification.
import { staticMethod, type Operation } from '../../engine/catalogue/operation.js';
import { quote } from '../../values/model/words.js';
import { createAnswers, type Answers } from '../answers.js';
import { readCase, type Batch } from '../batch.js';
import type { Protocol } from '../process/connection.js';
import type { Inbox } from '../process/inbox.js';
import { decodePrimitiveLines, encodePrimitiveLines, isAllPrimitive, NEWLINE } from './primitive-lines.js';
import { Script } from './script.js';

const VERSIONS = [1, 2];

/** Its case is lines that are written already, and its answer is those that come back. */
export const RAW_LINES = staticMethod('samebits.lines(String[])', 'String[]', () => []);

export interface Greeting {
  readonly protocol: number;
  readonly name?: string;
  readonly version?: string;
  readonly ids: readonly string[];
}

const END = Buffer.from('end\n');
const LONGEST_LINE = 1 << 24;

function parseGreeting(text: string): (Greeting & { length: number }) | undefined {
  if (text.length > LONGEST_LINE) throw new Error(`its greeting has no end: ${quote(text)}`);
  const [first, ...lines] = text.split('\n').slice(0, -1);
  if (first === undefined) return undefined;
  const spoken = /^samebits (\d+)$/.exec(first.trim())?.[1];
  if (spoken === undefined) throw new Error(`its first line is ${quote(first)}, not "samebits 1" or "samebits 2"`);
  const protocol = Number(spoken);
  if (!VERSIONS.includes(protocol)) {
    throw new Error(`it speaks version ${spoken} of the protocol, and this samebits speaks ${VERSIONS.join(' and ')}`);
  }
  const fields: Record<string, string[]> = { name: [], version: [], op: [] };
  let length = first.length + 1;
  for (const line of lines) {
    length += line.length + 1;
    if (line.trim() === 'ready')
      return { protocol, name: fields.name[0], version: fields.version[0], ids: fields.op, length };
    const [, key, value] = /^(name|version|op) +(.+)$/.exec(line.trim()) ?? [];
    if (key === undefined) throw new Error(`its greeting has ${quote(line)}, not name, version, op or ready`);
    fields[key].push(value);
  }
  return undefined;
}

/** A batch's lines, and how to read the reply to them. */
type Lines = Pick<Script, 'lines' | 'outcomes'>;

function rawLines(batch: Batch): Lines {
  const cases = batch.columns[0] as string[][];
  return {
    lines: cases.flat(),
    outcomes(replies) {
      let end = 0;
      return cases.map(({ length }) => ({ kind: 'value', value: replies.slice(end, (end += length)) }));
    },
  };
}

export class LineProtocol implements Protocol<Greeting> {
  readonly outputIsProgress = true;
  private numbers = new Map<string, number>();
  private readonly scripts = new WeakMap<Batch, Lines>();
  /** How far each connection's unread output has been searched for the end of a reply. */
  private readonly scans = new WeakMap<Inbox, { lineStart: number; lines: number }>();

  readGreeting(inbox: Inbox): Greeting | undefined {
    const text = inbox.peek().toString();
    const greeting = parseGreeting(text);
    if (greeting === undefined) return undefined;
    inbox.take(Buffer.byteLength(text.slice(0, greeting.length)));
    this.numbers = new Map(greeting.ids.map((id, number) => [id, number]));
    return greeting;
  }

  encode(operation: Operation, batch: Batch): Uint8Array[] {
    if (isAllPrimitive(operation)) {
      return [encodePrimitiveLines(this.numbers.get(operation.id) as number, operation, batch), END];
    }
    const script = operation === RAW_LINES ? rawLines(batch) : this.scriptOf(operation, batch);
    this.scripts.set(batch, script);
    return [Buffer.from(script.lines.map((line) => `${line}\n`).join('')), END];
  }

  readAnswers(inbox: Inbox, operation: Operation, size: number, batch: Batch): Answers | undefined {
    const script = isAllPrimitive(operation) ? undefined : this.scripts.get(batch);
    const reply = this.takeReply(inbox, script?.lines.length ?? size);
    if (reply === undefined) return undefined;
    const answers = createAnswers(operation, size);
    if (script) script.outcomes(reply.toString().split('\n')).forEach((outcome, row) => answers.set(row, outcome));
    else decodePrimitiveLines(reply, answers);
    return answers;
  }

  private scriptOf(operation: Operation, batch: Batch): Script {
    const script = new Script(this.numbers);
    for (let row = 0; row < batch.size; row++) script.addCase(operation, readCase(operation, batch, row));
    return script;
  }

  /** A line too many or too few would give every later case another's answer, so it ends the connection. */
  private takeReply(inbox: Inbox, expected: number): Buffer | undefined {
    const scan = this.scans.get(inbox) ?? { lineStart: 0, lines: 0 };
    this.scans.set(inbox, scan);
    const text = inbox.peek();
    for (let at = scan.lineStart; at < text.length; at++) {
      if (text[at] !== NEWLINE) continue;
      const isEnd = text[scan.lineStart + 1] === END[1] && text.toString('latin1', scan.lineStart, at).trim() === 'end';
      if (isEnd !== (scan.lines === expected)) {
        const count = isEnd ? 'too few' : 'too many';
        throw new Error(`printed ${count} lines before "end": ${quote(text.toString('utf8', 0, Math.min(at, 200)))}`);
      }
      if (isEnd) {
        this.scans.delete(inbox);
        return inbox.take(at + 1);
      }
      scan.lineStart = at + 1;
      scan.lines++;
    }
    if (text.length - scan.lineStart > LONGEST_LINE) throw new Error('printed a line that has no end');
    return undefined;
  }
}
