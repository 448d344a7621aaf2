import { execa } from 'execa';

/** Runs a program that reads and writes raw doubles, in the machine's byte order. */
export async function pipeDoubles(
  program: string,
  args: string[],
  input: Float64Array,
  expected: number,
): Promise<Float64Array> {
  const { stdout } = await execa(program, args, {
    input: new Uint8Array(input.buffer),
    encoding: 'buffer',
    stripFinalNewline: false,
    maxBuffer: Infinity,
  });
  if (stdout.length !== 8 * expected) throw new Error(`${program} wrote ${stdout.length / 8} doubles, not ${expected}`);
  return new Float64Array(new Uint8Array(stdout).buffer);
}
