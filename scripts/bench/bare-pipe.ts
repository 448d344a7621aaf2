// The ceiling for any harness: batches of 8,192 uniform bit patterns, four in flight, through execa, and nothing else.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import seedrandom from 'seedrandom';
import { compile } from '../../oracles/jvm/compile.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { packageFile } from '../../support/package-root.js';

const BATCH = 8192;
const IN_FLIGHT = 4;

function fill(words: Int32Array, int32: () => number): void {
  for (let word = 0; word < words.length; word++) words[word] = int32();
}

function countWrong(operands: Float64Array, sums: Float64Array): number {
  let wrong = 0;
  for (let row = 0; row < BATCH; row++) if (!Object.is(operands[row] + operands[BATCH + row], sums[row])) wrong++;
  return wrong;
}

/** Compared cases of `double + double` a second. */
export async function barePipeRate(seconds: number): Promise<number> {
  const jdk = await findJdk();
  const classes = await compile(jdk, {
    'BarePipe.java': readFileSync(packageFile('scripts/bench/BarePipe.java'), 'utf8'),
  });
  const jvm = execa(jdk.java, ['-XX:+UseSerialGC', '-cp', classes, 'BarePipe', String(BATCH)], { buffer: false });
  const { int32 } = seedrandom.xor128('bare');
  const requests = Array.from({ length: IN_FLIGHT }, () => new Float64Array(2 * BATCH));
  const sums = new Float64Array(BATCH);
  const received = new Uint8Array(sums.buffer);
  const send = (operands: Float64Array): void => {
    fill(new Int32Array(operands.buffer), int32);
    jvm.stdin.write(new Uint8Array(operands.buffer));
  };

  requests.forEach(send);
  await once(jvm.stdout, 'readable');
  const start = performance.now();
  let [batches, filled, wrong] = [0, 0, 0];
  jvm.stdout.on('data', (chunk: Buffer) => {
    for (let used = 0; used < chunk.length;) {
      const copied = chunk.copy(received, filled, used);
      used += copied;
      filled = (filled + copied) % received.length;
      if (filled > 0) continue;
      const operands = requests[batches++ % IN_FLIGHT];
      wrong += countWrong(operands, sums);
      if (performance.now() - start < seconds * 1000) send(operands);
      else jvm.stdin.end();
    }
  });
  jvm.stdout.resume();
  await jvm;
  if (wrong > 0) throw new Error(`The bare pipe gave ${wrong} wrong sums`);
  return (batches * BATCH * 1000) / (performance.now() - start);
}
