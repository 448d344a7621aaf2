// A value of any type: from its family's source, or else built from its parts.
import { findClass } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { BOX_OF, elementType, isPrimitive, unboxed, type JavaType, type Value } from '../../engine/catalogue/types.js';
import type { Dice } from './dice.js';
import { primitiveSources } from './primitives.js';
import type { CaseSource, ValueSource } from './source.js';
import { families } from './sources.js';

const NUMBERS = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double', 'BigInteger', 'BigDecimal'];
const OBJECTS = [...NUMBERS, BOX_OF.boolean, BOX_OF.char, 'String'];

const sources = new Map<JavaType, ValueSource>();

function ownSource(type: JavaType): ValueSource | undefined {
  return families.find(({ values }) => values?.[type])?.values?.[type];
}

function defaultSource(type: JavaType): ValueSource {
  const primitive = unboxed(type);
  if (isPrimitive(primitive)) return primitiveSources[primitive];
  if (type === 'CharSequence') return valueSource('String');
  const constants = findClass(type)?.constants;
  if (constants) return (dice) => dice.pick(constants);
  const element = elementType(type);
  if (element) {
    return (dice) => Array.from({ length: dice.below(dice.chance(0.9) ? 9 : 40) }, () => drawValue(element, dice));
  }
  if (type !== 'Object' && type !== 'Number') throw new Error(`No generator for the type ${type}`);
  const choices = (type === 'Number' ? NUMBERS : OBJECTS).filter((name) => unboxed(name) !== name || ownSource(name));
  return (dice) => {
    const chosen = dice.pick(choices);
    return type === 'Object' && dice.chance(0.02) ? null : { type: chosen, value: drawValue(chosen, dice) };
  };
}

export function valueSource(type: JavaType): ValueSource {
  let source = sources.get(type);
  if (source === undefined) sources.set(type, (source = ownSource(type) ?? defaultSource(type)));
  return source;
}

export function drawValue(type: JavaType, dice: Dice): Value {
  return valueSource(type)(dice);
}

/** Each argument from its type's source, with no regard to the others. */
export function drawArguments(operation: Operation, dice: Dice): Value[] {
  return operation.params.map((type) => drawValue(type, dice));
}

/** The source of whole cases that the catalogue names for the operation, if any. */
export function caseSourceOf({ id, inputs }: Operation): CaseSource | undefined {
  if (inputs === undefined) return undefined;
  const source = families.find(({ cases }) => cases?.[inputs])?.cases?.[inputs];
  if (source === undefined) throw new Error(`No generator named ${inputs}, which ${id} asks for`);
  return source;
}
