// The arguments that programs commonly give each function.
import type * as functions from '../../engine/math/nearest/functions.js';

export type FunctionName = keyof typeof functions;
/** A uniform double in [0, 1). */
export type Random = () => number;
/** A function of one argument ignores the second. */
export type Arguments = [x: number, y: number];
export type Draw = (random: Random) => Arguments;

export function between(low: number, high: number, random: Random): number {
  return low + random() * (high - low);
}

function within(low: number, high: number): Draw {
  return (random) => [between(low, high, random), between(low, high, random)];
}

/** Half are compound interest, at up to 12% a period. */
function power(random: Random): Arguments {
  if (random() < 0.5) return [between(0, 20, random), between(-20, 20, random)];
  return [1 + Math.ceil(random() * 12_000) / 100_000, Math.ceil(random() * 360)];
}

export const EVERYDAY: Record<FunctionName, Draw> = {
  acos: within(-1, 1),
  asin: within(-1, 1),
  atan: within(-10, 10),
  atan2: within(-100, 100),
  cbrt: within(-1000, 1000),
  cos: within(-10, 10),
  cosh: within(-10, 10),
  exp: within(-20, 20),
  expm1: within(-2, 2),
  hypot: within(-100, 100),
  log: within(0, 1000),
  log10: within(0, 1000),
  log1p: within(-1, 3),
  pow: power,
  sin: within(-10, 10),
  sinh: within(-10, 10),
  tan: within(-10, 10),
  tanh: within(-5, 5),
};

export const FUNCTION_NAMES = Object.keys(EVERYDAY) as FunctionName[];
