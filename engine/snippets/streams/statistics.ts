import { CompensatedSum } from '../../collections/compensated-sum.js';
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { JavaArray, type Value } from '../machine/values.js';
import { libraryClass } from '../model/library-classes.js';
import { arrayOf } from '../model/types.js';
import { PREFIXES, type Shape } from './optional.js';

export type NumberShape = Exclude<Shape, 'Object'>;

const EXTREMES = {
  int: [0x7fffffff, -0x80000000],
  long: [2n ** 63n - 1n, -(2n ** 63n)],
  double: [Infinity, -Infinity],
} as const;

/** `IntSummaryStatistics` and its kin. Streams and collectors take their sums and averages from it too. */
export class Statistics extends Native {
  readonly javaClass: string;
  count = 0;
  min: number | bigint;
  max: number | bigint;
  private readonly compensated = new CompensatedSum();
  private whole = 0n;

  constructor(
    machine: Machine,
    readonly shape: NumberShape,
  ) {
    super(machine);
    this.javaClass = `${PREFIXES[shape]}SummaryStatistics`;
    [this.min, this.max] = EXTREMES[shape];
  }

  /** A long, even for ints. */
  get sum(): number | bigint {
    return this.shape === 'double' ? this.compensated.total : BigInt.asIntN(64, this.whole);
  }

  /** The sum in the elements' own type. */
  get total(): number | bigint {
    return this.shape === 'int' ? Number(BigInt.asIntN(32, this.whole)) : this.sum;
  }

  get average(): number {
    return this.count === 0 ? 0 : Number(this.sum) / this.count;
  }

  accept(given: number | bigint): void {
    this.count++;
    if (this.shape === 'double') {
      this.compensated.add(given as number);
      [this.min, this.max] = [
        Math.min(this.min as number, given as number),
        Math.max(this.max as number, given as number),
      ];
      return;
    }
    const value = this.shape === 'long' ? BigInt(given) : given;
    this.whole += BigInt(value);
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }

  override toString(): string {
    const { machine, shape } = this;
    const number = shape === 'double' ? '%f' : '%d';
    const parts = [
      machine.boxed(BigInt(this.count), 'long'),
      machine.boxed(this.sum, shape === 'int' ? 'long' : shape),
      machine.boxed(this.min, shape),
      machine.boxed(this.average, 'double'),
      machine.boxed(this.max, shape),
    ];
    const format = `${this.javaClass}{count=%d, sum=${number}, min=${number}, average=%f, max=${number}}`;
    const args = new JavaArray(arrayOf(libraryClass('Object')), parts);
    return machine.textOf(machine.invoke('String', 'format(String,Object...)', format, args) as Value);
  }
}
