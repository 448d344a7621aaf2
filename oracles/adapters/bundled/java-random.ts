import { unsupported } from '../index.js';
import type { Adapter } from '../types.js';

interface JavaRandom {
  setSeed(seed: number): void;
  nextInt(bound?: number): number;
  nextLong(): bigint;
  nextBoolean(): boolean;
  nextFloat(): number;
  nextDouble(): number;
  nextGaussian(): number;
}

/** The package takes its seed as a number. Rounding one would cause a fault, and masking one would hide a fault. */
function asNumber(seed: bigint): number {
  return BigInt(Number(seed)) === seed ? Number(seed) : unsupported('a seed that no JavaScript number holds');
}

export function randomOperations(Random: new (seed: number) => JavaRandom): Adapter['ops'] {
  return {
    'new Random(long)': (seed) => new Random(asNumber(seed)),
    'Random.setSeed(long)': (random: JavaRandom, seed) => random.setSeed(asNumber(seed)),
    'Random.nextInt()': (random: JavaRandom) => random.nextInt(),
    'Random.nextInt(int)': (random: JavaRandom, bound) => random.nextInt(bound),
    'Random.nextLong()': (random: JavaRandom) => random.nextLong(),
    'Random.nextBoolean()': (random: JavaRandom) => random.nextBoolean(),
    'Random.nextFloat()': (random: JavaRandom) => random.nextFloat(),
    'Random.nextDouble()': (random: JavaRandom) => random.nextDouble(),
    'Random.nextGaussian()': (random: JavaRandom) => random.nextGaussian(),
  };
}
