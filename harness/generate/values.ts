// A value of any type: from its family's source, or else built from its parts.
import { findClass } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { BOX_OF, elementType, isPrimitive, unboxed, type JavaType, type Value } from '../../engine/catalogue/types.js';
import type { RandomSource } from './random/random-source.js';
import { primitiveSources } from './primitives/primitives.js';
import type { CaseSource, ValueSource } from './random/source.js';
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
  if (constants) return (random) => random.pick(constants);
  const element = elementType(type);
  if (element) {
    return (random) =>
      Array.from({ length: random.below(random.chance(0.9) ? 9 : 40) }, () => drawValue(element, random));
  }
  if (type !== 'Object' && type !== 'Number') throw new Error(`No generator for the type ${type}`);
  const choices = (type === 'Number' ? NUMBERS : OBJECTS).filter((name) => unboxed(name) !== name || ownSource(name));
  return (random) => {
    const chosen = random.pick(choices);
    return type === 'Object' && random.chance(0.02) ? null : { type: chosen, value: drawValue(chosen, random) };
  };
}

export function valueSource(type: JavaType): ValueSource {
  let source = sources.get(type);
  if (source === undefined) sources.set(type, (source = ownSource(type) ?? defaultSource(type)));
  return source;
}

export function drawValue(type: JavaType, random: RandomSource): Value {
  return valueSource(type)(random);
}

/** Each argument from its type's source, with no regard to the others. */
export function drawArguments(operation: Operation, random: RandomSource): Value[] {
  return operation.params.map((type) => drawValue(type, random));
}

/** The source of whole cases that the catalogue names for the operation, if any. */
export function caseSourceOf({ id, inputs }: Operation): CaseSource | undefined {
  if (inputs === undefined) return undefined;
  const source = families.find(({ cases }) => cases?.[inputs])?.cases?.[inputs];
  if (source === undefined) throw new Error(`No generator named ${inputs}, which ${id} asks for`);
  return source;
}
