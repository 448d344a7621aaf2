// The part of `java.util.Collections` that depends on a random sequence.
import { wrongType } from '../core/arguments.js';
import { RandomGenerator } from './random-generator.js';
import { Random } from './random.js';

/** Permutes an array in place, into the order that Java gives for a generator in the same state. */
export function shuffle<T>(
  list: { readonly length: number; [index: number]: T },
  random: RandomGenerator = new Random(),
): void {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) wrongType('List (an array)', list);
  if (!(random instanceof RandomGenerator)) wrongType('Random', random);
  for (let last = list.length - 1; last > 0; last--) {
    const chosen = random.nextInt(last + 1);
    [list[last], list[chosen]] = [list[chosen], list[last]];
  }
}
