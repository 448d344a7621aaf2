// The primitive arguments of a batch: families first, then relations between operands, then the crossed edges.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isFloating, isPrimitive, type TypeName } from '../../../engine/catalogue/types.js';
import { widthOf, type PrimitiveColumn } from '../../../oracles/column.js';
import type { RandomSource } from '../random/random-source.js';
import { edgeCross } from './edge-cross.js';
import { floatingFamilies } from './floating/families.js';
import { FloatingLane } from './floating/lane.js';
import { floatingRelations } from './floating/relations.js';
import { landmarksOf } from './landmarks.js';
import { mix, runLength, type Arithmetic, type Relation } from '../random/mix.js';
import { wholeFamilies } from './whole/families.js';
import { WholeLane } from './whole/lane.js';
import { wholeRelations } from './whole/relations.js';

type Lane = FloatingLane | WholeLane;

const RELATED_SHARE = 0.3;
/** A prime larger than any batch, so that striding by it visits every row. */
const SHUFFLING_STRIDE = 1_000_003;
const scratch: ArrayBuffer[] = [];

/** A column of 64-bit values is its own lane; a narrower one is built in a buffer that is used again. */
function laneFor(type: TypeName, column: PrimitiveColumn, place: number): Lane {
  const bytes = column.length * 8;
  if (widthOf(type) < 8 && !(scratch[place]?.byteLength >= bytes)) scratch[place] = new ArrayBuffer(bytes);
  const buffer = widthOf(type) < 8 ? scratch[place] : column.buffer;
  return isFloating(type)
    ? new FloatingLane(type === 'float', new Float64Array(buffer, 0, column.length))
    : new WholeLane(widthOf(type) * 8, new BigInt64Array(buffer, 0, column.length));
}

/** A second operand of a type takes the first one's values in another order: each still meets as many, at half the cost. */
function shuffleInto(random: RandomSource, from: Int32Array, into: Int32Array): void {
  const size = from.length / 2;
  const stride = SHUFFLING_STRIDE % size;
  for (let row = 0, source = random.below(size); row < size; row++) {
    into[2 * row] = from[2 * source];
    into[2 * row + 1] = from[2 * source + 1];
    source += stride - size;
    source += (source >> 31) & size;
  }
}

function arithmeticOf({ name }: Operation): Arithmetic {
  if (/^([+-]|sum|(add|subtract)Exact)$/.test(name)) return 'sum';
  if (/^(\*|(unsignedM|m)ultiply(Exact|Full|High))$/.test(name)) return 'product';
  return /^([/%]|(floor|ceil)(Div|Mod)(Exact)?|divideExact)$/.test(name) ? 'quotient' : 'any';
}

function relate<L extends Lane>(
  random: RandomSource,
  lanes: readonly L[],
  relations: readonly Relation<L>[],
  run: number,
): void {
  if (lanes.length < 2) return;
  const size = lanes[0].values.length;
  for (let from = 0; from < size; from += run) {
    if (!random.chance(RELATED_SHARE)) continue;
    const given = random.below(lanes.length);
    const derived = (given + 1 + random.below(lanes.length - 1)) % lanes.length;
    random.pick(relations)(random, lanes[given], lanes[derived], from, Math.min(from + run, size));
  }
}

/** The odd cases of a run take the crossed edges, then a lone operand's landmarks, until there are no more. */
function crossEdges(lanes: readonly Lane[], firstCase: number): void {
  const tuples = edgeCross(lanes.map((lane) => lane.edges.length));
  const landmarks = lanes.length === 1 ? landmarksOf(lanes[0]) : [];
  lanes.forEach((lane, place) => {
    for (let row = 1 - (firstCase % 2); row < lane.values.length; row += 2) {
      const at = Math.floor((firstCase + row) / 2) * lanes.length + place;
      if (at >= tuples.length + landmarks.length) return;
      lane.values[row] = at < tuples.length ? lane.edges[tuples[at]] : landmarks[at - tuples.length];
    }
  });
}

/** Arithmetic gives NaNs whose bits depend on the machine, so each is written anew: Java's own, or an odd one. */
function storeFloating(random: RandomSource, { values, isFloat }: FloatingLane, column: PrimitiveColumn): void {
  if (isFloat) (column as Float32Array).set(values);
  const words = new Int32Array(column.buffer);
  for (let row = 0; row < values.length; row++) {
    if (values[row] === values[row]) continue;
    const odd = random.chance(0.5) ? random.int32() : 0;
    const payload = odd & 1 ? odd : (odd & 0x80000000) | (isFloat ? 0x400000 : 0x80000);
    if (isFloat) {
      words[row] = 0x7f800000 | payload;
    } else {
      words[2 * row + 1] = 0x7ff00000 | payload;
      words[2 * row] = odd & 1 ? odd : 0;
    }
  }
}

function storeWhole({ words }: WholeLane, type: TypeName, column: PrimitiveColumn): void {
  if (type === 'long') return;
  const mask = type === 'boolean' ? 1 : -1;
  if (column instanceof Int32Array) for (let row = 0; row < column.length; row++) column[row] = words[2 * row];
  else for (let row = 0; row < column.length; row++) column[row] = words[2 * row] & mask;
}

/**
 * Fills the columns of an operation's primitive parameters.
 * @param firstCase The number, in its run, of the first row.
 */
export function fillPrimitives(
  random: RandomSource,
  operation: Operation,
  columns: readonly PrimitiveColumn[],
  firstCase: number,
): void {
  const types = operation.params.filter(isPrimitive);
  const size = columns[0]?.length ?? 0;
  const run = runLength(size);
  const lanes = types.map((type, place) => laneFor(type, columns[place], place));
  const floating = lanes.filter((lane) => lane instanceof FloatingLane);
  const whole = lanes.filter((lane) => lane instanceof WholeLane);
  lanes.forEach((lane, place) => {
    const first = types.indexOf(types[place]);
    if (first < place) return shuffleInto(random, lanes[first].words, lane.words);
    if (lane instanceof FloatingLane) mix(random, floatingFamilies, lane, size, run);
    else mix(random, wholeFamilies, lane, size, run);
    lane.round(size);
  });
  relate(random, floating, floatingRelations[arithmeticOf(operation)], run);
  relate(random, whole, wholeRelations[arithmeticOf(operation)], run);
  crossEdges(lanes, firstCase);
  lanes.forEach((lane, place) => {
    if (lane instanceof FloatingLane) storeFloating(random, lane, columns[place]);
    else storeWhole(lane, types[place], columns[place]);
  });
}
