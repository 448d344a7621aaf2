import { fault } from '../fault.js';

export const randomFaults = [
  fault(
    'Random.nextInt(int)',
    'a draw in the last whole run below 2^31 is rejected',
    (right, ops) => (random, bound) => {
      if (bound <= 0 || (bound & (bound - 1)) === 0) return right(random, bound);
      for (;;) {
        const draw = ops['Random.nextInt()'](random) >>> 1;
        if (draw - (draw % bound) + bound < 2 ** 31 - 1) return draw % bound;
        if (bound > 2 ** 31 - 3) return draw % bound;
      }
    },
  ),
  fault('Random.nextLong()', 'no borrow when the low half is the least int', (right) => (random) => {
    const drawn = right(random);
    return BigInt.asUintN(32, drawn) === 2n ** 31n ? BigInt.asIntN(64, drawn + 2n ** 32n) : drawn;
  }),
  fault(
    'TimeUnit.toNanos(long)',
    'saturates one value early',
    (right) => (unit, duration) =>
      unit === 'HOURS' && duration === (2n ** 63n - 1n) / 3_600_000_000_000n ? 2n ** 63n - 1n : right(unit, duration),
  ),
];
