export { cosh, exp, expm1, sinh, tanh } from './exp.js';
export { acos, asin, atan, atan2 } from './inverse-trigonometric.js';
export { log, log10, log1p } from './log.js';
export { pow } from './pow.js';
export { cbrt, hypot } from './roots.js';
export { cos, sin, tan } from './trigonometric.js';
