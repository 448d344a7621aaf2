import { MathContext } from '../big/base/math-context.js';
import { RoundingMode } from '../big/base/rounding-mode.js';
import type { JavaClass } from './java-class.js';
import { constant, construction, instanceMethod, staticMethod } from './operation.js';
import type { PlainContext } from './types.js';
import { constructorOf, methodsOf } from './big-members.js';

const construct = constructorOf(MathContext);
const ofContext = methodsOf(MathContext);
const ofMode = methodsOf(RoundingMode);

export const roundingClasses: JavaClass[] = [
  {
    name: 'RoundingMode',
    package: 'java.math',
    constants: RoundingMode.values().map(String),
    fromPlain: RoundingMode.valueOf,
    toPlain: (mode: RoundingMode) => mode.name(),
  },
  {
    name: 'MathContext',
    package: 'java.math',
    fromPlain: (plain: PlainContext) => new MathContext(plain.precision, RoundingMode.valueOf(plain.roundingMode)),
    toPlain: (mc: MathContext) => ({ precision: mc.getPrecision(), roundingMode: mc.getRoundingMode().name() }),
  },
];

export const roundingConstants = [
  ...RoundingMode.values().map((mode) => constant(`RoundingMode.${mode}`, 'RoundingMode', mode)),
  ...(['UNLIMITED', 'DECIMAL32', 'DECIMAL64', 'DECIMAL128'] as const).map((name) =>
    constant(`MathContext.${name}`, 'MathContext', MathContext[name]),
  ),
];

// Neither class's hashCode is here: Java derives both from an object's identity, which changes from run to run.
export const roundingOperations = [
  staticMethod('RoundingMode.values()', 'RoundingMode[]', RoundingMode.values),
  staticMethod('RoundingMode.valueOf(String)', 'RoundingMode', RoundingMode.valueOf, { inputs: 'rounding-name' }),
  staticMethod('RoundingMode.valueOf(int)', 'RoundingMode', RoundingMode.valueOf, { inputs: 'rounding-name' }),
  instanceMethod('RoundingMode.name()', 'String', ofMode('name')),
  instanceMethod('RoundingMode.toString()', 'String', ofMode('toString')),
  instanceMethod('RoundingMode.ordinal()', 'int', ofMode('ordinal')),
  instanceMethod('RoundingMode.compareTo(RoundingMode)', 'int', ofMode('compareTo')),
  instanceMethod('RoundingMode.equals(Object)', 'boolean', ofMode('equals'), { inputs: 'big-equals' }),
  construction('new MathContext(int)', 'MathContext', construct),
  construction('new MathContext(int,RoundingMode)', 'MathContext', construct),
  construction('new MathContext(String)', 'MathContext', construct, { inputs: 'context-text' }),
  instanceMethod('MathContext.getPrecision()', 'int', ofContext('getPrecision')),
  instanceMethod('MathContext.getRoundingMode()', 'RoundingMode', ofContext('getRoundingMode')),
  instanceMethod('MathContext.equals(Object)', 'boolean', ofContext('equals'), { inputs: 'big-equals' }),
  instanceMethod('MathContext.toString()', 'String', ofContext('toString')),
];
