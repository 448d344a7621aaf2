// Feedback as bytes: the closest events, then the traced ones. Each list is a count, eight doubles for each event,
// then the two texts of each event that has texts, as a 16-bit length and UTF-16.
import { hasTexts, type Feedback, type ProbeEvent } from './events.js';

const EVENT_BYTES = 64;
const LONGEST_TEXT = 256;

const withLength = (text: string): string =>
  String.fromCharCode(Math.min(text.length, LONGEST_TEXT)) + text.slice(0, LONGEST_TEXT);

function encodeEvents(events: readonly ProbeEvent[]): Buffer[] {
  const numbers = new Float64Array(events.length * 8);
  let texts = '';
  let at = 0;
  for (const event of events) {
    numbers[at++] = event.row;
    numbers[at++] = event.site;
    numbers[at++] = event.form;
    numbers[at++] = event.gap;
    numbers[at++] = event.left;
    numbers[at++] = event.right;
    numbers[at++] = event.leftRest;
    numbers[at++] = event.rightRest;
    if (hasTexts(event.form)) texts += withLength(event.leftText) + withLength(event.rightText);
  }
  return [Buffer.from(Int32Array.of(events.length).buffer), Buffer.from(numbers.buffer), Buffer.from(texts, 'utf16le')];
}

export function encodeFeedback({ closest, traced }: Feedback): Buffer {
  return Buffer.concat([...encodeEvents(closest), ...encodeEvents(traced)]);
}

export function decodeFeedback(bytes: Uint8Array): Feedback {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let end = 0;
  const readText = (): string => buffer.toString('utf16le', end + 2, (end += 2 + 2 * view.getUint16(end, true)));
  const readEvents = (): ProbeEvent[] => {
    const events: ProbeEvent[] = [];
    const first = end + 4;
    const last = (end = first + view.getInt32(end, true) * EVENT_BYTES);
    for (let at = first; at < last; at += EVENT_BYTES) {
      const form = view.getFloat64(at + 16, true) | 0;
      events.push({
        row: view.getFloat64(at, true) | 0,
        site: view.getFloat64(at + 8, true),
        form,
        gap: view.getFloat64(at + 24, true),
        left: view.getFloat64(at + 32, true),
        right: view.getFloat64(at + 40, true),
        leftRest: view.getFloat64(at + 48, true),
        rightRest: view.getFloat64(at + 56, true),
        leftText: hasTexts(form) ? readText() : '',
        rightText: hasTexts(form) ? readText() : '',
      });
    }
    return events;
  };
  return { closest: readEvents(), traced: readEvents() };
}
