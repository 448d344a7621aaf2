// Values that are not in a primitive column: a tag, then the value. Wire.java is the other end.
import {
  BOX_OF,
  elementType,
  isOddNaN,
  unboxed,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import type { ByteReader, ByteWriter } from '../../values/model/bytes.js';
import type { OperationTable } from '../../values/model/operation-table.js';

/** A type's tag is its place here. The generated class `Tag` gives Java the same numbers. */
export const TAGS = [
  ...Object.keys(BOX_OF),
  ...['String', 'BigInteger', 'BigDecimal', 'MathContext', 'RoundingMode', 'TimeUnit', 'Locale', 'Currency'],
  ...['Object', 'List', 'array', 'recipe', 'null'],
];

const TAG_OF = new Map<JavaType, number>(TAGS.map((type, tag) => [type, tag]));
for (const box of Object.values(BOX_OF)) TAG_OF.set(box, tagOf(unboxed(box)));
TAG_OF.set('Number', tagOf('Object')).set('CharSequence', tagOf('String'));

export function tagOf(type: JavaType): number {
  let tag = TAG_OF.get(type);
  if (tag === undefined) TAG_OF.set(type, (tag = TAGS.indexOf(type.endsWith('[]') ? 'array' : 'recipe')));
  return tag;
}

const BOXED_TAGS = TAGS.map((type) => BOX_OF[type as keyof typeof BOX_OF] ?? type);

/** The type of the elements, as far as the other end needs it to make an array: a primitive, String, or Object. */
function writeElementType(out: ByteWriter, element: JavaType): void {
  out.byte(tagOf(element === 'String' || element in BOX_OF ? element : 'Object'));
}

export function writeValue(out: ByteWriter, type: JavaType, value: Value, table: OperationTable): void {
  const tag = tagOf(value === null ? 'null' : type);
  const form = TAGS[tag];
  if (form === 'Object') return writeValue(out, (value as Tagged).type, (value as Tagged).value, table);
  out.byte(tag);
  switch (form) {
    case 'null':
      return;
    case 'boolean':
    case 'byte':
    case 'short':
    case 'char':
    case 'int':
      return out.int(Number(value));
    case 'long':
      return out.long(value as bigint);
    case 'float':
      return out.float(isOddNaN(value) ? NaN : (value as number));
    case 'double':
      return out.double(isOddNaN(value) ? NaN : (value as number));
    case 'BigInteger':
      return out.bigInteger(value as bigint);
    case 'BigDecimal':
      out.bigInteger((value as PlainDecimal).unscaled);
      return out.int((value as PlainDecimal).scale);
    case 'MathContext':
      out.int((value as PlainContext).precision);
      return out.text((value as PlainContext).roundingMode);
    case 'List':
    case 'array': {
      const element = elementType(type) as JavaType;
      writeElementType(out, element);
      out.int((value as Value[]).length);
      return (value as Value[]).forEach((item) => writeValue(out, element, item, table));
    }
    case 'recipe':
      return writeRecipe(out, value as Recipe, table);
    default:
      return out.text(value as string);
  }
}

function writeRecipe(out: ByteWriter, { calls }: Recipe, table: OperationTable): void {
  out.int(calls.length);
  for (const { op, args } of calls) {
    const number = table.numberOf(op);
    const { params } = table.at(number);
    out.int(number);
    out.int(args.length);
    args.forEach((arg, index) => writeValue(out, params[params.length - args.length + index], arg, table));
  }
}

function readRecipe(input: ByteReader, table: OperationTable): Recipe {
  const calls = Array.from({ length: input.int() }, () => {
    const { id, params } = table.at(input.int());
    const types = params.slice(params.length - input.int());
    return { op: id, args: types.map((type) => readValue(input, type, table)) };
  });
  return { calls };
}

export function readValue(input: ByteReader, type: JavaType, table: OperationTable): Value {
  const tag = input.byte();
  const form = TAGS[tag];
  if (form === 'null') return null;
  const isDynamic = type === 'Object' || type === 'Number';
  if (form === 'array' || form === 'List') {
    const sent = TAGS[input.byte()];
    const element = elementType(type) ?? sent;
    const value: Value[] = [];
    for (let left = input.int(); left > 0; left--) value.push(readValue(input, element, table));
    return isDynamic ? { type: form === 'List' ? form : `${sent}[]`, value } : value;
  }
  const value = form === 'recipe' ? readRecipe(input, table) : readScalar(input, form);
  if (!isDynamic) return value;
  if (form === 'recipe') return { type: table.at(table.numberOf((value as Recipe).calls[0].op)).result, value };
  return { type: BOXED_TAGS[tag], value };
}

function readScalar(input: ByteReader, form: string): Value {
  switch (form) {
    case 'boolean':
      return input.int() !== 0;
    case 'byte':
    case 'short':
    case 'char':
    case 'int':
      return input.int();
    case 'long':
      return input.long();
    case 'float':
      return input.float();
    case 'double':
      return input.double();
    case 'BigInteger':
      return input.bigInteger();
    case 'BigDecimal':
      return { unscaled: input.bigInteger(), scale: input.int() };
    case 'MathContext':
      return { precision: input.int(), roundingMode: input.text() };
    default:
      return input.text();
  }
}
