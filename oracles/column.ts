// One argument, or the result, of every case in a batch. Primitives lie in a typed array, as raw bits.
import { isOddNaN, isPrimitive, type TypeName, type Value } from '../engine/catalogue/types.js';
import { CANONICAL_NAN } from '../values/types/primitive.js';

const TYPED_ARRAYS = {
  boolean: Uint8Array,
  byte: Int8Array,
  short: Int16Array,
  char: Uint16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

export type PrimitiveColumn = InstanceType<(typeof TYPED_ARRAYS)[keyof typeof TYPED_ARRAYS]>;
export type Column = PrimitiveColumn | Value[];

/** The bytes that a value of the type takes in a column; 0 if it is not a primitive. */
export function widthOf(type: TypeName): number {
  return isPrimitive(type) ? TYPED_ARRAYS[type].BYTES_PER_ELEMENT : 0;
}

// Fresh memory costs a page fault every 4 kB, which is more than most operations cost.
const spareBuffers = new Map<number, ArrayBuffer[]>();
const LEAST_RECYCLED_BYTES = 4096;
const MOST_SPARES = 24;

function zeroedBuffer(bytes: number): ArrayBuffer {
  const spare = spareBuffers.get(bytes)?.pop();
  return spare ? new Int32Array(spare).fill(0).buffer : new ArrayBuffer(bytes);
}

/** Gives a column's memory to a later one. Nothing may use the column afterwards. */
export function recycleColumn(column: Column): void {
  if (Array.isArray(column)) return;
  const bytes = column.buffer.byteLength;
  const isUsualSize = bytes >= LEAST_RECYCLED_BYTES && (bytes & (bytes - 1)) === 0;
  const spares = spareBuffers.get(bytes) ?? [];
  if (isUsualSize && spares.length < MOST_SPARES) spareBuffers.set(bytes, [...spares, column.buffer as ArrayBuffer]);
}

/** A column of zeros or nulls. A typed array's buffer is padded, so that it can be scanned a word at a time. */
export function createColumn(type: TypeName, size: number): Column {
  if (!isPrimitive(type)) return new Array<Value>(size).fill(null);
  return new TYPED_ARRAYS[type](zeroedBuffer(Math.ceil((size * widthOf(type)) / 8) * 8), 0, size);
}

export function bytesOf(column: PrimitiveColumn): Uint8Array {
  return new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
}

function viewOf(column: Column): DataView {
  const { buffer, byteOffset } = column as PrimitiveColumn;
  return new DataView(buffer, byteOffset);
}

/** A result in its plain form, where all NaNs are one value. */
export function readResult(column: Column, type: TypeName, row: number): Value {
  return type === 'boolean' ? column[row] !== 0 : column[row];
}

/** An argument in its plain form, where a NaN keeps its sign and payload. */
export function readArgument(column: Column, type: TypeName, row: number): Value {
  const value = readResult(column, type, row);
  if (value === value || (type !== 'float' && type !== 'double')) return value;
  const view = viewOf(column);
  const nanBits = type === 'float' ? BigInt(view.getUint32(row * 4, true)) : view.getBigUint64(row * 8, true);
  return nanBits === CANONICAL_NAN[type] ? NaN : { nanBits };
}

export function writeCell(column: Column, type: TypeName, row: number, value: Value): void {
  if ((type === 'float' || type === 'double') && (value !== value || isOddNaN(value))) {
    const bits = isOddNaN(value) ? value.nanBits : CANONICAL_NAN[type];
    if (type === 'float') viewOf(column).setUint32(row * 4, Number(bits), true);
    else viewOf(column).setBigUint64(row * 8, bits, true);
  } else {
    (column as Value[])[row] = value;
  }
}
