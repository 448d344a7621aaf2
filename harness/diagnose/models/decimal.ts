// Mistakes with BigDecimal.
import type { PlainContext, PlainDecimal } from '../../../engine/catalogue/types.js';
import { decimalSymptom } from '../../group/number-symptoms.js';
import { doubleOf, isDecimal, type Difference } from './difference.js';
import { byAnswers, byPorts, named, type PortFunction } from './model.js';
import { ARITHMETIC, asResult, DOUBLE_ERROR } from './whole.js';

const DIGITS_OF_A_DOUBLE = 17;

const IN_DOUBLES: Readonly<Record<string, (a: number, b?: number) => number>> = {
  ...ARITHMETIC,
  'new valueOf setScale round plus': (a) => a,
  pow: (a, b = 1) => a ** b,
};

const TO_OTHER_TYPES: Readonly<Record<string, PortFunction>> = {
  compareTo: (a: string, b: string) => Math.sign(Number(a) - Number(b)),
  signum: (a: string) => Math.sign(Number(a)),
  'toString toPlainString': (a: string) => String(Number(a)),
};

export const decimalInDouble = byPorts('decimal-in-double', (operation) => {
  const { owner, name, params, result } = operation;
  if (owner !== 'BigDecimal') return false;
  if (/^(int|long)Value$/.test(name))
    return [(a: string) => asResult(operation, Math.trunc(Number(a) % Infinity) || 0)];
  const other = named(TO_OTHER_TYPES, operation);
  const compute = result === 'BigDecimal' && named(IN_DOUBLES, operation);
  if (!compute) return other && [other];
  const [context, scale] = [
    params.indexOf('MathContext'),
    /^(setScale|divide)$/.test(name) ? params.indexOf('int') : -1,
  ];
  const port = (...args: unknown[]): string => {
    const x = compute(Number(args[0]), params[1] === 'BigDecimal' || name === 'pow' ? Number(args[1]) : undefined);
    if (scale >= 0) return x.toFixed(args[scale] as number);
    return x.toPrecision((args[context] as PlainContext | undefined)?.precision || undefined);
  };
  return [port];
});

const hasSameValue = ({ java, port }: Difference): boolean =>
  isDecimal(java) && isDecimal(port) && decimalSymptom(java, port).cause === 'scale';

export const lostScale = byAnswers('lost-scale', { explains: hasSameValue });

const digitCount = ({ unscaled }: PlainDecimal): number => String(unscaled).replace(/^-|0+$/g, '').length;

/** The port's digits are those that a double prints as, and Java's value is that double or one beside it. */
export const decimalNoise = byAnswers('decimal-in-double', {
  explains(difference) {
    const { java, port, inputs } = difference;
    if (!isDecimal(java) || !isDecimal(port) || hasSameValue(difference) || digitCount(port) > DIGITS_OF_A_DOUBLE)
      return false;
    const terms = inputs.flatMap(({ value }) => (isDecimal(value) ? [Math.abs(doubleOf(value))] : []));
    const size = Math.abs(doubleOf(java));
    const error = Math.abs(doubleOf(port) - doubleOf(java));
    return error <= Math.max(size, ...terms) * DOUBLE_ERROR && error <= size * 1e-9;
  },
});
