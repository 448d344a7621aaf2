// What was really tried: how many cases fell in each class of input and each part of the range, and how many failed.
import { isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { unboxed, type TypeName, type PlainDecimal, type Recipe, type Value } from '../../engine/catalogue/types.js';
import type { Batch } from '../../oracles/batch.js';
import type { Column } from '../../oracles/column.js';
import type { OperationTally } from '../../storage/run/run.js';
import { ten, two } from '../../values/model/powers.js';
import { CLASS_SPAN, CODES, NUMBER_CLASSES, NumberClassifier, RANGES } from './number-classes.js';

const OTHER_CLASSES = ['null', 'true', 'false', 'empty', 'text', 'non-ASCII', 'new object', 'used object', 'other'];
const [NULL, TRUE, FALSE, EMPTY, TEXT, NON_ASCII, NEW_OBJECT, USED_OBJECT, OTHER] = OTHER_CLASSES.keys();

const FLOAT_MAX = two(128) - two(104);
const LONG_LIMIT = two(63);
const BARELY_LESS = 1 - two(-53);
const LIMITS: Readonly<Record<string, ConstructorParameters<typeof NumberClassifier>>> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
  int: [-two(31), two(31) - 1],
  long: [-LONG_LIMIT, LONG_LIMIT],
  float: [-FLOAT_MAX, FLOAT_MAX, -126],
  double: [-Number.MAX_VALUE, Number.MAX_VALUE],
  BigInteger: [NaN, NaN],
  BigDecimal: [NaN, NaN],
};
const classifiers = new Map<TypeName, NumberClassifier>();

function classifierOf(type: TypeName): NumberClassifier | undefined {
  if (!classifiers.has(type) && Object.hasOwn(LIMITS, type))
    classifiers.set(type, new NumberClassifier(...LIMITS[type]));
  return classifiers.get(type);
}

let scratch = new Float64Array(0);

function longsAsDoubles(column: BigInt64Array, into: Float64Array): void {
  const words = new Int32Array(column.buffer, column.byteOffset, column.length * 2);
  for (let row = 0; 2 * row < words.length; row++) {
    const high = words[2 * row + 1];
    const low = words[2 * row];
    const x = high * 0x100000000 + (low >>> 0);
    // Only the two extremes may pass for ±2^63.
    into[row] = Math.abs(x) === LONG_LIMIT && low !== ~(high >> 31) ? x * BARELY_LESS : x;
  }
}

function approximately(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'bigint' && (value as PlainDecimal | null)?.unscaled === undefined) return NaN;
  const x =
    typeof value === 'bigint'
      ? Number(value)
      : Number((value as PlainDecimal).unscaled) * ten(-(value as PlainDecimal).scale);
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, x));
}

function asDoubles(column: Column, size: number): Float64Array {
  if (column instanceof Float64Array) return column;
  if (scratch.length < column.length) scratch = new Float64Array(column.length);
  if (column instanceof BigInt64Array) longsAsDoubles(column, scratch);
  else if (Array.isArray(column)) for (let row = 0; row < size; row++) scratch[row] = approximately(column[row]);
  else scratch.set(column);
  return scratch;
}

function otherClassOf(type: TypeName, isRecipe: boolean, value: Value): number {
  if (value === null) return NULL;
  if (type === 'boolean') return value ? TRUE : FALSE;
  if (isRecipe) return (value as Recipe).calls.length > 1 ? USED_OBJECT : NEW_OBJECT;
  if (value === '' || (Array.isArray(value) && value.length === 0)) return EMPTY;
  return type === 'String' ? (/[^\0-\x7f]/.test(value as string) ? NON_ASCII : TEXT) : OTHER;
}

class ParameterCensus {
  readonly cases = new Int32Array(CODES);
  readonly mismatches = new Int32Array(CODES);
  readonly classifier?: NumberClassifier;
  private codes = new Uint16Array(0);

  constructor(private readonly type: TypeName) {
    this.classifier = classifierOf(type);
  }

  count(column: Column, size: number, mismatchedRows: readonly number[]): void {
    if (this.codes.length < size) this.codes = new Uint16Array(size);
    const { codes, cases, type } = this;
    if (this.classifier) {
      const values = asDoubles(column, size);
      this.classifier.classify(values, new Int32Array(values.buffer, values.byteOffset), size, codes, cases);
    } else {
      const isRecipe = isMutable(type);
      for (let row = 0; row < size; row++) cases[(codes[row] = otherClassOf(type, isRecipe, column[row]))]++;
    }
    for (const row of mismatchedRows) this.mismatches[codes[row]]++;
  }
}

export class InputCensus {
  private readonly parameters: ParameterCensus[];

  constructor(operation: Operation) {
    this.parameters = operation.params.map((type) => new ParameterCensus(unboxed(type)));
  }

  count({ columns, size }: Batch, mismatchedRows: readonly number[]): void {
    this.parameters.forEach((parameter, place) => parameter.count(columns[place], size, mismatchedRows));
  }

  tables(): Pick<OperationTally, 'classes' | 'ranges'> {
    const classes: OperationTally['classes'] = {};
    const ranges: OperationTally['ranges'] = {};
    const firstNumeric = this.parameters.find(({ classifier }) => classifier);
    for (const parameter of this.parameters) {
      const names = parameter.classifier ? NUMBER_CLASSES : OTHER_CLASSES;
      const add = (table: typeof classes, key: string, code: number): void => {
        const sum = (table[key] ??= { cases: 0, mismatches: 0 });
        sum.cases += parameter.cases[code];
        sum.mismatches += parameter.mismatches[code];
      };
      for (let code = 0; code < CODES; code++) {
        if (parameter.cases[code] === 0) continue;
        add(classes, names[code % CLASS_SPAN], code);
        if (parameter === firstNumeric) add(ranges, RANGES[Math.floor(code / CLASS_SPAN)], code);
      }
    }
    return { classes, ranges };
  }
}
