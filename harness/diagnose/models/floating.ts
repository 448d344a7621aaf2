// Mistakes with float and double.
import { isFloating, unboxed, type Value } from '../../../engine/catalogue/types.js';
import { ulpDistance } from '../../compare/ulp-distance.js';
import { doubleOf, type Difference } from './difference.js';
import { byAnswers, byChange, byPorts, named, type PortFunction } from './model.js';

const FEW_ULPS = 16;

const hasFloats = (params: readonly string[]): boolean => params.some((type) => isFloating(unboxed(type)));
const isMath = (owner: string): boolean => /^(Strict)?Math$/.test(owner);

function isClose({ type, java, port }: Difference, wanted: 'float' | 'double', ulps: number): boolean {
  if (type !== wanted || !Number.isFinite(java) || !Number.isFinite(port) || java === port) return false;
  return Math.abs(ulpDistance(wanted, java as number, port as number)) <= ulps;
}

export const floatNotRounded = byAnswers('float-not-rounded', {
  explains: ({ type, java, port }) =>
    isFloating(type ?? '') && !Object.is(java, port) && typeof port === 'number' && Object.is(Math.fround(port), java),
});

/** Several steps in doubles come close to Java's float, whether or not the last is rounded. */
export const floatSteps = byAnswers('float-not-rounded', {
  isWeak: true,
  explains: (difference) =>
    (difference.actual.kind === 'invalid' &&
      difference.actual.name === 'not rounded to float' &&
      Math.abs(Number(difference.port) / Number(difference.java) - 1) < 1e-4) ||
    isClose(difference, 'float', FEW_ULPS),
  // Rounding errs both ways.
  isRefuted: (explained) =>
    new Set(explained.map(({ java, port }) => Math.abs(Number(port)) > Math.abs(Number(java)))).size < 2,
});

export const roundedTwice = [
  byPorts('rounded-twice', ({ name, params, result }) => {
    if (unboxed(result) !== 'float') return false;
    if (name === 'fma') return [(a: number, b: number, c: number) => Math.fround(a * b + c)];
    return (
      /^(long|Long|BigInteger|BigDecimal)$/.test(params.join()) &&
      /^float/.test(name) && [(x: bigint) => Math.fround(Number(x))]
    );
  }),
  byAnswers('rounded-twice', {
    explains: (difference) =>
      isClose(difference, 'float', 1) &&
      difference.inputs.some(
        ({ value }) => typeof value === 'string' && Math.fround(parseFloat(value)) === difference.port,
      ),
  }),
];

export const hostMath = byPorts('host-math', ({ owner, name, params }) => {
  const own = (Math as unknown as Record<string, PortFunction | undefined>)[name];
  return isMath(owner) && params[0] === 'double' && !/^(round|min|max|abs|floor|ceil)$/.test(name) && own && [own];
});

/** Some cases agree once Java has `StrictMath`'s functions, so the method calls them. */
export const mathInMethod = byAnswers(
  'host-math',
  { explains: ({ byMath }) => byMath !== undefined },
  {
    isWeak: true,
    explains: (difference) => isClose(difference, 'double', 1 << 10),
    isRefuted: (_, all) => !all.some(({ byMath }) => byMath),
  },
);

const { PI, LN10, exp, log, sqrt, abs } = Math;
const FORMULAS: Readonly<Record<string, ((a: number, b: number, c: number) => number)[]>> = {
  toRadians: [(x) => (x * PI) / 180, (x) => (x / 180) * PI],
  toDegrees: [(x) => (x * 180) / PI, (x) => (x / PI) * 180],
  fma: [(a, b, c) => a * b + c],
  IEEEremainder: [(x, y) => x - y * Math.round(x / y), (x, y) => x % y],
  scalb: [(x, n) => x * 2 ** n],
  getExponent: [(x) => Math.floor(Math.log2(abs(x)))],
  hypot: [(x, y) => sqrt(x * x + y * y)],
  cbrt: [(x) => x ** (1 / 3), (x) => Math.sign(x) * abs(x) ** (1 / 3)],
  log10: [(x) => log(x) / LN10, (x) => log(x) * Math.LOG10E],
  log1p: [(x) => log(1 + x)],
  expm1: [(x) => exp(x) - 1],
  sinh: [(x) => (exp(x) - exp(-x)) / 2],
  cosh: [(x) => (exp(x) + exp(-x)) / 2],
  tanh: [(x) => (exp(x) - exp(-x)) / (exp(x) + exp(-x))],
};

export const textbookFormula = byPorts('textbook-formula', (operation) => {
  const round = operation.result === 'float' ? Math.fround : Number;
  const formulas = isMath(operation.owner) && named(FORMULAS, operation);
  return formulas && formulas.map((formula) => (a: number, b: number, c: number) => round(formula(a, b, c)));
});

const order = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : 0);
const COMPARISONS: Readonly<Record<string, ((a: number, b: number) => number | boolean)[]>> = {
  'compare compareTo': [
    order,
    (a, b) => (a < b ? -1 : a === b ? 0 : 1),
    (a, b) => (a > b ? 1 : a === b ? 0 : -1),
    (a, b) => Math.sign(a - b),
  ],
  min: [(a, b) => (a < b ? a : b), (a, b) => (a <= b ? a : b), (a, b) => (a > b ? b : a)],
  max: [(a, b) => (a > b ? a : b), (a, b) => (a >= b ? a : b), (a, b) => (a < b ? b : a)],
};

export const comparison = byPorts(
  'comparison',
  (operation) => !operation.owner.startsWith('Big') && named(COMPARISONS, operation),
);

const withoutSign = (arg: Value): Value => (arg === 0 ? 0 : arg);

export const zeroSign = [
  byAnswers('zero-sign', { explains: ({ type, java, port }) => isFloating(type ?? '') && java === 0 && port === 0 }),
  byChange('zero-sign', ({ params }) => hasFloats(params) && [(args) => args.map(withoutSign)]),
  byAnswers('zero-sign', {
    isWeak: true,
    explains: ({ inputs, java, port }) =>
      inputs.some(({ value }) => Object.is(value, -0)) && doubleOf(java) === -doubleOf(port),
  }),
];
