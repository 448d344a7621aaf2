// With x = k ln 2 + r and |r| at most half of ln 2, e^x = 2^k × e^r. Both functions get e^r from a polynomial for
// r coth(r/2), which is even and nearly constant.
import { asDouble } from '../../core/arguments.js';
import { LN2_HEAD, LN2_TAIL, scaled, twoTo } from '../exact/pieces.js';

const LOG2_OF_E = 1.4426950408889634;
const LAST_FINITE = 709.782712893384;
const LAST_NONZERO = -745.1332191019411;
const HALF_LN2 = 0.3465735912322998;
/** Below this, e^x is lost beside 1. */
const MINUS_56_LN2 = -38.81622314453125;
const TWO_TO_MINUS_28 = 3.725290298461914e-9;
const TWO_TO_MINUS_54 = 5.551115123125783e-17;

/** `r + 2 - r coth(r/2)`. With this as c, `e^r = 1 + r + rc / (2 - c)`. */
export function expKernel(r: number): number {
  const r2 = r * r;
  const higher = 0.00006613756321437934 + r2 * (-0.0000016533902205465252 + r2 * 4.1381367970572385e-8);
  return r - r2 * (0.16666666666666602 + r2 * (-0.0027777777777015593 + r2 * higher));
}

function nearestMultipleOfLn2(x: number): number {
  return Math.abs(x) < HALF_LN2 ? 0 : (LOG2_OF_E * x + (Number(x > 0) - 0.5)) | 0;
}

/** e raised to the power `a`. */
export function exp(a: number): number {
  if (!(asDouble(a) <= LAST_FINITE)) return a + Infinity;
  if (a < LAST_NONZERO) return 0;
  if (Math.abs(a) < TWO_TO_MINUS_28) return 1 + a;
  const k = nearestMultipleOfLn2(a);
  const head = a - k * LN2_HEAD;
  const excess = k * LN2_TAIL;
  const r = head - excess;
  const c = expKernel(r);
  return scaled(1 - (excess - (r * c) / (2 - c) - head), k);
}

/** The factor d in `e^r - 1 = r + r²/2 - rd`. */
function cubicFactor(r: number, halfSquare: number): number {
  const higher = -0.0000793650757867488 + halfSquare * (0.000004008217827329362 + halfSquare * -2.0109921818362437e-7);
  const even = 1 + halfSquare * (-0.03333333333333313 + halfSquare * (0.0015873015872548146 + halfSquare * higher));
  const mixed = 3 - even * (0.5 * r);
  return halfSquare * ((even - mixed) / (6 - r * mixed));
}

/** `2^k × (1 + r - shortfall) - 1`, with the 1 taken away at the point where that is exact or harmless. */
function scaleAndSubtractOne(k: number, r: number, shortfall: number): number {
  if (k === -1) return 0.5 * (r - shortfall) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (shortfall - (r + 0.5)) : 1 + 2 * (r - shortfall);
  if (k < 0 || k > 56) return scaled(1 - (shortfall - r), k) - 1;
  const scaledOne = twoTo(-k);
  return scaled(k < 20 ? 1 - scaledOne - (shortfall - r) : r - (shortfall + scaledOne) + 1, k);
}

/** `e^x - 1`, accurate also where `x` is near zero. */
export function expm1(x: number): number {
  if (!(asDouble(x) <= LAST_FINITE)) return x + Infinity;
  if (x <= MINUS_56_LN2) return -1;
  if (Math.abs(x) < TWO_TO_MINUS_54) return x;
  const k = nearestMultipleOfLn2(x);
  const head = x - k * LN2_HEAD;
  const r = head - k * LN2_TAIL;
  const lost = head - r - k * LN2_TAIL;
  const halfSquare = r * (0.5 * r);
  const shortfall = r * (cubicFactor(r, halfSquare) - lost) - lost - halfSquare;
  return k === 0 ? r - shortfall : scaleAndSubtractOne(k, r, shortfall);
}
