// Float and Double.
import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import type { DoubleBox } from '../lang/boxes.js';
import * as Double17 from '../lang/jdk17/double.js';
import * as Float17 from '../lang/jdk17/float.js';
import * as Double from '../lang/jdk21/double.js';
import * as Float from '../lang/jdk21/float.js';
import type { Section } from './java-class.js';
import { construction, instanceMethod, perJdk, staticMethod, type Constant } from './operation.js';
import { BOX_OF } from './types.js';
import { boxClass, boxOperations, constantsOf, limitsOf, numberOperations } from './boxes.js';

const floatOf = (jdk: Jdk): typeof Float17 => (has.shortestDoubleDigits(jdk) ? Float : Float17);
const doubleOf = (jdk: Jdk): typeof Double17 => (has.shortestDoubleDigits(jdk) ? Double : Double17);

const numeral = { inputs: 'floating-numeral' };
const encoding = { inputs: 'floating-bits' };
const anyNaN = { tolerance: { rule: 'nan-bits' } };

function floatingOperations<Primitive extends 'float' | 'double'>(
  type: Primitive,
  of: typeof floatOf | typeof doubleOf,
) {
  const box = BOX_OF[type];
  const statics = of(17);
  const valueOf = perJdk((jdk) => of(jdk).valueOf);
  return [
    ...boxOperations(type, of),
    ...numberOperations(box),
    construction(`new ${box}(${type})`, box, valueOf),
    construction(`new ${box}(String)`, box, valueOf, numeral),
    staticMethod(`${box}.valueOf(String)`, box, valueOf, numeral),
    staticMethod(`${box}.toHexString(${type})`, 'String', statics.toHexString),
    staticMethod(`${box}.isNaN(${type})`, 'boolean', statics.isNaN),
    staticMethod(`${box}.isInfinite(${type})`, 'boolean', statics.isInfinite),
    staticMethod(`${box}.isFinite(${type})`, 'boolean', statics.isFinite),
    staticMethod(`${box}.sum(${type},${type})`, type, statics.sum),
    staticMethod(`${box}.max(${type},${type})`, type, statics.max),
    staticMethod(`${box}.min(${type},${type})`, type, statics.min),
    instanceMethod(`${box}.isNaN()`, 'boolean', (x: DoubleBox) => x.isNaN()),
    instanceMethod(`${box}.isInfinite()`, 'boolean', (x: DoubleBox) => x.isInfinite()),
  ];
}

function floatingConstants(type: 'float' | 'double', statics: typeof Float | typeof Double): Constant[] {
  return [
    ...limitsOf(type, statics),
    ...constantsOf(BOX_OF[type], statics, type, ['MIN_NORMAL', 'POSITIVE_INFINITY', 'NEGATIVE_INFINITY', 'NaN']),
    ...constantsOf(BOX_OF[type], statics, 'int', ['MIN_EXPONENT', 'MAX_EXPONENT']),
    ...constantsOf(BOX_OF[type], statics, 'int', ['PRECISION'], 19),
  ];
}

const operations = [
  ...floatingOperations('float', floatOf),
  construction(
    'new Float(double)',
    'Float',
    perJdk((jdk) => floatOf(jdk).valueOf),
  ),
  staticMethod('Float.parseFloat(String)', 'float', Float.parseFloat, numeral),
  staticMethod('Float.floatToIntBits(float)', 'int', Float.floatToIntBits),
  staticMethod('Float.floatToRawIntBits(float)', 'int', Float.floatToRawIntBits, anyNaN),
  staticMethod('Float.intBitsToFloat(int)', 'float', Float.intBitsToFloat, encoding),
  staticMethod('Float.float16ToFloat(short)', 'float', Float.float16ToFloat, { since: 20, ...encoding }),
  staticMethod('Float.floatToFloat16(float)', 'short', Float.floatToFloat16, {
    since: 20,
    inputs: 'float16',
    ...anyNaN,
  }),

  ...floatingOperations('double', doubleOf),
  staticMethod('Double.parseDouble(String)', 'double', Double.parseDouble, numeral),
  staticMethod('Double.doubleToLongBits(double)', 'long', Double.doubleToLongBits),
  staticMethod('Double.doubleToRawLongBits(double)', 'long', Double.doubleToRawLongBits, anyNaN),
  staticMethod('Double.longBitsToDouble(long)', 'double', Double.longBitsToDouble, encoding),
];

export const floatingSection = {
  classes: [boxClass('float', floatOf), boxClass('double', doubleOf)],
  operations,
  constants: [...floatingConstants('float', Float), ...floatingConstants('double', Double)],
} satisfies Section;
