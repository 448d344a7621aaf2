// Primes, composites that pass for them, and numbers made from a Random.
import { abs, sizeInBits } from '../../../../engine/big/integer/binary.js';
import { isPrime, nextPrime } from '../../../../engine/big/integer/primality.js';
import type { Recipe } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt, drawLong } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { isQuickShift } from './cost.js';
import { drawStep, drawUnscaled, withSign } from './integers.js';

/** Below this certainty Java may, by chance, call a composite prime, and so has no one answer. */
const SURE_CERTAINTY = 64;
const MOST_TESTED_BITS = 700;
const MOST_SEARCHED_BITS = 200;
const MERSENNE_EXPONENTS = [13n, 31n, 61n, 67n, 89n, 107n, 127n, 257n, 521n];
/** The least strong pseudoprimes to the first so many primes (OEIS A014233), then Carmichael and Lucas pseudoprimes. */
const IMPOSTORS = [
  ...[2047n, 1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n, 341550071728321n],
  ...[3825123056546413051n, 318665857834031151167461n, 3317044064679887385961981n],
  ...[561n, 1105n, 1729n, 41041n, 323n, 377n, 5459n, 5777n, 1194649n, 12327121n, 4759123141n],
];
/** Sizes at which Java changes how it searches or tests. */
const PRIME_SIZES = [2, 3, 4, 6, 7, 32, 33, 64, 65, 94, 95, 96, 99, 100];

export function drawPrime(random: RandomSource): bigint {
  return nextPrime(random.bits(random.below(random.chance(0.9) ? 29 : random.chance(0.7) ? 66 : 110)));
}

/** p(2p - 1) fools a quarter of all bases when both factors are prime; Chernick's product fools Fermat's test. */
function drawImpostor(random: RandomSource): bigint {
  const isChernick = random.chance(0.3);
  for (let k = BigInt(random.between(1, isChernick ? 2000 : 40_000)); ; k++) {
    const factors = isChernick ? [6n * k + 1n, 12n * k + 1n, 18n * k + 1n] : [6n * k + 1n, 12n * k + 1n];
    if (factors.every(isPrime)) return factors.reduce((product, factor) => product * factor);
  }
}

function drawCandidate(random: RandomSource): bigint {
  const kind = random.below(40);
  if (kind < 10) return drawPrime(random);
  if (kind < 14) return drawPrime(random) * drawPrime(random);
  if (kind < 16) return drawPrime(random) ** 2n;
  if (kind < 19) return random.pick(IMPOSTORS);
  if (kind < 20) return random.chance(0.8) ? drawImpostor(random) : (1n << random.pick(MERSENNE_EXPONENTS)) - 1n;
  return kind < 35 ? BigInt(random.below(kind < 28 ? 600 : 1e6)) : abs(drawUnscaled(random));
}

export const primeCandidate: CaseSource = {
  batchSize: 64,
  draw(random, { params }) {
    const candidate = random.chance(0.1) ? withSign(random, drawCandidate(random)) : drawCandidate(random);
    if (params.length === 1) return [candidate - abs(drawStep(random))];
    return [candidate, random.chance(0.8) ? 100 : random.pick([0, 1, 10, -1, drawInt(random)])];
  },
  admits(args) {
    const [value, certainty] = args as [bigint, number | undefined];
    if (sizeInBits(value) > (certainty === undefined ? MOST_SEARCHED_BITS : MOST_TESTED_BITS)) return false;
    if (certainty === undefined || certainty <= 0 || certainty >= SURE_CERTAINTY) return true;
    return value % 2n === 0n || isPrime(abs(value));
  },
};

function drawRandom(random: RandomSource): Recipe {
  return { calls: [{ op: 'new Random(long)', args: [random.chance(0.3) ? drawLong(random) : random.bits(48)] }] };
}

export const randomInteger: CaseSource = {
  draw: (random) => [
    random.chance(0.03) ? drawInt(random) : random.between(-1, random.chance(0.9) ? 130 : 1100),
    drawRandom(random),
  ],
  admits: ([bits]) => isQuickShift(bits as number),
};

export const randomPrime: CaseSource = {
  batchSize: 32,
  draw(random, { params }) {
    // A search takes the JVM from microseconds to milliseconds as its size grows.
    const kind = random.below(2000);
    const drawn = random.between(-1, kind < 100 ? 100 : 24);
    const bits = kind === 0 ? random.between(101, 260) : kind < 60 ? random.pick(PRIME_SIZES) : drawn;
    const certainty = random.chance(0.1) ? drawInt(random) : random.between(-2, random.chance(0.8) ? 12 : 104);
    return params.length === 3 ? [bits, certainty, drawRandom(random)] : [bits, drawRandom(random)];
  },
  admits: ([bits]) => (bits as number) <= MOST_TESTED_BITS,
};
