// `NearestMath` of JDK 21: its `Math`, with each approximated function correctly rounded.
export * from './jdk21.js';
export {
  acos,
  asin,
  atan,
  atan2,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  log,
  log10,
  log1p,
  pow,
  sin,
  sinh,
  tan,
  tanh,
} from './nearest/functions.js';
