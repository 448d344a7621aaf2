// The values at which floating-point code changes its behaviour, the likeliest to find a fault first.
import { nextDown, nextUp } from '../../../../engine/math/exact/double.js';
import { nextDown as nextFloatDown, nextUp as nextFloatUp } from '../../../../engine/math/exact/float.js';
import { two } from '../../../../values/model/powers.js';

const FLOAT_MAX = two(128) - two(104);
const FLOAT_LIMITS = [two(-149), FLOAT_MAX, two(-126)];
const DOUBLE_LIMITS = [Number.MIN_VALUE, Number.MAX_VALUE, two(-1022)];
const WHERE_FLOAT_ROUNDS_AWAY = [FLOAT_MAX + two(103), two(-150)];
const EVERYDAY = [0.5, 2, 1.5, 2.5, 3, 0.1, 10, 0.25];
const WORD_BOUNDARIES = [31, 63, 53, 24, 32, 52, 23, 64, 15, 16, 7, 8].map(two);
const AROUND_INT = [two(31) - 1, two(31) - 0.5, two(31) + 0.5, two(31) + 1];
const WHERE_NOTATION_CHANGES = [1e7, 1e-3, 1e21, 1e23, 1e-7];

function listEdges(isFloat: boolean): Float64Array {
  const [limits, others] = isFloat
    ? [FLOAT_LIMITS, [two(127), two(-127)]]
    : [DOUBLE_LIMITS, [...FLOAT_LIMITS, ...WHERE_FLOAT_ROUNDS_AWAY, two(1023)]];
  const centres = [0, 1, Infinity, ...limits, ...EVERYDAY, ...WORD_BOUNDARIES, ...AROUND_INT, ...others]
    .concat(WHERE_NOTATION_CHANGES)
    .map((x) => (isFloat ? Math.fround(x) : x));
  const neighbours = centres.flatMap((x) => (isFloat ? [nextFloatDown(x), nextFloatUp(x)] : [nextDown(x), nextUp(x)]));
  const magnitudes = new Set([...centres, ...neighbours].map(Math.abs));
  return Float64Array.of(NaN, ...[...magnitudes].flatMap((x) => [x, -x]));
}

const FLOAT_EDGES = listEdges(true);
const DOUBLE_EDGES = listEdges(false);

export function floatingEdges(isFloat: boolean): Float64Array {
  return isFloat ? FLOAT_EDGES : DOUBLE_EDGES;
}
