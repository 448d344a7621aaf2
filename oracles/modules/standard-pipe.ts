// The host's end of its pipes. It reads and writes the descriptors directly, and blocks, which is the fastest way.
// Node's own streams would make them non-blocking, so the host must not import node:process, as execa does.
import { readSync, writevSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { Inbox } from '../process/inbox.js';
import { takeFrame } from '../wire/frames.js';

const inbox = new Inbox();
const pause = new Int32Array(new SharedArrayBuffer(4));
const chunk = Buffer.allocUnsafe(1 << 18);

/** Gives the module under test streams that lead nowhere. */
export function takeStandardStreams(): void {
  const sink = (): Writable => new Writable({ write: (_chunk, _encoding, done) => done() });
  const streams = { stdin: Readable.from([]), stdout: sink(), stderr: sink() };
  for (const [name, value] of Object.entries(streams)) Object.defineProperty(process, name, { value });
  // A stream calls back on the next tick, and would hoard those callbacks during a batch.
  for (const stream of [streams.stdout, streams.stderr]) stream.write = (): boolean => true;
}

/** The count of bytes moved; undefined once the other end has gone. */
function transfer(move: () => number): number | undefined {
  for (;;) {
    try {
      return move();
    } catch (error) {
      if (!['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      Atomics.wait(pause, 0, 0, 0.2);
    }
  }
}

/** The next request, which is valid until the one after; undefined at the end of input. */
export function receive(): Buffer | undefined {
  for (;;) {
    const body = takeFrame(inbox);
    if (body) return body;
    const count = transfer(() => readSync(0, chunk));
    if (!count) return undefined;
    inbox.receive(chunk.subarray(0, count));
  }
}

/** False if nobody is listening any more. */
export function send(parts: readonly Uint8Array[]): boolean {
  let rest = parts.filter((part) => part.length > 0);
  while (rest.length > 0) {
    let count = transfer(() => writevSync(1, rest));
    if (count === undefined) return false;
    for (; rest.length > 0 && count >= rest[0].length; rest = rest.slice(1)) count -= rest[0].length;
    if (count > 0) rest[0] = rest[0].subarray(count);
  }
  return true;
}
