// For an operation of one argument, the edges are soon used up. These follow them: too many to cross, few enough to try.
import { FloatingLane } from './floating/lane.js';
import { ten, two } from '../../../values/model/powers.js';

const STEPS = [0, -1, 1];
const COUNTED_UP_TO = 1100;

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
}

/** Outwards from zero, so that a short run has the everyday ones. */
function outwards(from: number, to: number): number[] {
  return range(from, to).sort((a, b) => Math.abs(a) - Math.abs(b));
}

/** Every power of two and of ten, with its neighbours. */
function floatingLandmarks(isFloat: boolean): Float64Array {
  const twos = isFloat ? outwards(-149, 127) : outwards(-1074, 1023);
  const tens = isFloat ? outwards(-45, 38) : outwards(-323, 308);
  const centres = twos.flatMap((exponent, place) =>
    place < tens.length ? [two(exponent), ten(tens[place])] : [two(exponent)],
  );
  const lane = new FloatingLane(isFloat, Float64Array.from(centres.flatMap((x) => [x, x, x, -x, -x, -x])));
  lane.values.forEach((_, row) => lane.nudge(row, STEPS[row % STEPS.length]));
  return lane.values;
}

/** Every value of a narrow type. Of a wide one, every power of every radix with its neighbours, then the small ones. */
function wholeLandmarks(width: number): BigInt64Array {
  if (width <= 16) return BigInt64Array.from(outwards(-two(width - 1), two(width - 1) - 1), BigInt);
  const limit = 1n << BigInt(width);
  const powers = [10, ...range(2, 36)].map(BigInt).flatMap((radix) => {
    const own: bigint[] = [];
    for (let power = radix; power < limit; power *= radix) own.push(power);
    return own;
  });
  const around = powers.flatMap((power) => STEPS.flatMap((step) => [power + BigInt(step), -power - BigInt(step)]));
  return BigInt64Array.from(new Set([...around, ...outwards(-COUNTED_UP_TO, COUNTED_UP_TO).map(BigInt)]));
}

const made = new Map<number | boolean, Float64Array | BigInt64Array>();

export function landmarksOf(lane: FloatingLane | { width: number }): Float64Array | BigInt64Array {
  const key = lane instanceof FloatingLane ? lane.isFloat : lane.width;
  if (!made.has(key)) made.set(key, typeof key === 'boolean' ? floatingLandmarks(key) : wholeLandmarks(key));
  return made.get(key) as Float64Array | BigInt64Array;
}
