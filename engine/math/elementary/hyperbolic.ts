// Each is its definition in terms of e^x, rewritten over e^x - 1 where the definition would cancel.
import { asDouble } from '../../core/arguments.js';
import { exp, expm1 } from './exp.js';

/** From here on, e^-x is lost beside e^x. */
const ONE_SIDED = 22;
const EXP_NEARLY_OVERFLOWS = 709.7822265625;
const HALF_LN2 = 0.3465735912322998;
const TWO_TO_MINUS_28 = 3.725290298461914e-9;
const TWO_TO_MINUS_55 = 2.7755575615628914e-17;

/** `e^x / 2`, which is finite a little further than `e^x` is. */
function halfExp(x: number): number {
  if (x < EXP_NEARLY_OVERFLOWS) return 0.5 * exp(x);
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}

/** The hyperbolic sine. */
export function sinh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size < TWO_TO_MINUS_28) return x;
  if (size >= ONE_SIDED) return Math.sign(x) * halfExp(size);
  const growth = expm1(size);
  const twice = size < 1 ? 2 * growth - (growth * growth) / (growth + 1) : growth + growth / (growth + 1);
  return Math.sign(x) * 0.5 * twice;
}

/** The hyperbolic cosine. */
export function cosh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size >= ONE_SIDED) return halfExp(size);
  if (size >= HALF_LN2) {
    const power = exp(size);
    return 0.5 * power + 0.5 / power;
  }
  const growth = expm1(size);
  return 1 + (growth * growth) / (2 * (1 + growth));
}

/** The hyperbolic tangent. */
export function tanh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size < TWO_TO_MINUS_55) return x;
  if (size >= ONE_SIDED) return Math.sign(x);
  if (size >= 1) return Math.sign(x) * (1 - 2 / (expm1(2 * size) + 2));
  const decay = expm1(-2 * size);
  return Math.sign(x) * (-decay / (decay + 2));
}
