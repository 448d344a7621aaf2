// Character's digits, and Boolean.
import * as Boolean from '../lang/boolean.js';
import type { BooleanBox, CharacterBox } from '../lang/boxes.js';
import * as Character from '../lang/character.js';
import * as Character17 from '../lang/jdk17/character.js';
import * as Character21 from '../lang/jdk21/character.js';
import * as Character25 from '../lang/jdk25/character.js';
import type { Section } from './java-class.js';
import { instanceMethod, perJdk, staticMethod } from './operation.js';
import { boxClass, boxOperations, constantsOf, limitsOf } from './boxes.js';

const profiles = { 17: Character17, 21: Character21, 25: Character25 };
const digits = { inputs: 'digit' };
const truth = { inputs: 'boolean-text' };

function digitOperations<Type extends 'char' | 'int'>(type: Type) {
  return [
    staticMethod(
      `Character.digit(${type},int)`,
      'int',
      perJdk((jdk) => profiles[jdk].digit[type]),
      digits,
    ),
    staticMethod(
      `Character.isDigit(${type})`,
      'boolean',
      perJdk((jdk) => profiles[jdk].isDigit[type]),
      digits,
    ),
    staticMethod(
      `Character.getNumericValue(${type})`,
      'int',
      perJdk((jdk) => profiles[jdk].getNumericValue[type]),
      digits,
    ),
  ];
}

const operations = [
  ...boxOperations('char', () => Character),
  ...digitOperations('char'),
  ...digitOperations('int'),
  staticMethod('Character.forDigit(int,int)', 'char', Character.forDigit, { inputs: 'digit-value' }),
  staticMethod('Character.reverseBytes(char)', 'char', Character.reverseBytes),
  instanceMethod('Character.charValue()', 'char', (x: CharacterBox) => x.charValue()),

  ...boxOperations('boolean', () => Boolean),
  staticMethod('Boolean.valueOf(String)', 'Boolean', Boolean.valueOf, truth),
  staticMethod('Boolean.parseBoolean(String)', 'boolean', Boolean.parseBoolean, truth),
  staticMethod('Boolean.logicalAnd(boolean,boolean)', 'boolean', Boolean.logicalAnd),
  staticMethod('Boolean.logicalOr(boolean,boolean)', 'boolean', Boolean.logicalOr),
  staticMethod('Boolean.logicalXor(boolean,boolean)', 'boolean', Boolean.logicalXor),
  instanceMethod('Boolean.booleanValue()', 'boolean', (x: BooleanBox) => x.booleanValue()),
];

export const characterSection = {
  classes: [boxClass('char', () => Character), boxClass('boolean', () => Boolean)],
  operations,
  constants: [
    ...limitsOf('char', Character),
    ...constantsOf('Character', Character, 'int', ['MIN_RADIX', 'MAX_RADIX', 'MIN_CODE_POINT', 'MAX_CODE_POINT']),
    ...constantsOf('Boolean', Boolean, 'Boolean', ['TRUE', 'FALSE']),
  ],
} satisfies Section;
