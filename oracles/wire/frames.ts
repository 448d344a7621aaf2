// Messages on a pipe that others may print to: a mark, a length, then the body. Whatever lies between frames is noise.
import type { Inbox } from '../process/inbox.js';

const MARK = Buffer.from('\x00\xffsbits\x01', 'latin1');
const HEADER_BYTES = MARK.length + 4;

export function frame(parts: readonly Uint8Array[]): Uint8Array[] {
  const header = Buffer.allocUnsafe(HEADER_BYTES);
  MARK.copy(header);
  header.writeInt32LE(
    parts.reduce((length, part) => length + part.length, 0),
    MARK.length,
  );
  return [header, ...parts];
}

/** The next frame's body, if it has all arrived. It is valid until the inbox receives more. */
export function takeFrame(inbox: Inbox): Buffer | undefined {
  const start = inbox.peek().indexOf(MARK);
  inbox.take(start >= 0 ? start : Math.max(0, inbox.length - MARK.length));
  if (start < 0 || inbox.length < HEADER_BYTES) return undefined;
  const length = HEADER_BYTES + inbox.peek().readInt32LE(MARK.length);
  return inbox.length < length ? undefined : inbox.take(length).subarray(HEADER_BYTES);
}
