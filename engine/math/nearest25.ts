// `NearestMath` of JDK 25: its `Math`, with each approximated function correctly rounded.
export * from './jdk25.js';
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
