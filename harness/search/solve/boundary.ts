// Turns one knob until a comparison's operands are equal, and to the nearest position on each side of that.
//
// For `total > 750` with `total = 3 * price`, prices 20 and 21 give gaps of -690 and -687. The secant through them
// leads to 250, where the gap is 0, and 249 and 251 follow. Where secants fail, as on a staircase, bisection goes on.
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { clamp } from '../inputs/lines.js';
import { measure, type Goal, type Inquiry } from './inquiry.js';

export interface Point {
  readonly position: bigint;
  readonly gap: number;
}

const MOST_SECANTS = 14;
const MOST_RETREATS = 10;
const MOST_NARROWINGS = 90;

const signOf = (value: bigint): bigint => (value < 0n ? -1n : 1n);
const sizeOf = (value: bigint): bigint => (value < 0n ? -value : value);

export class BoundarySeeker {
  /** The point with the smallest gap so far. */
  best: Point;
  /** Whether the goal was not reached from a position that the secant chose. */
  wasBlocked = false;
  /** Whether the boundary lies within the knob's reach. */
  hasCrossed = false;

  constructor(
    private readonly goal: Goal,
    private readonly knob: Knob,
    private readonly args: Case,
    private readonly start: Point,
  ) {
    this.best = start;
  }

  /** Stops at equality, or at two neighbours with the boundary between them. */
  *approach(second: Point): Inquiry<readonly [Point, Point] | undefined> {
    this.note(second);
    const bracket = yield* this.bracket(this.start, second);
    this.hasCrossed = bracket !== undefined;
    return bracket && (yield* this.narrow(...bracket));
  }

  /** Finds both ends of the stretch on which the operands are equal. It is wider than one value after rounding. */
  *leaveEquality(): Inquiry {
    const equal = this.best;
    if (equal.gap !== 0) return;
    for (const direction of [1n, -1n]) {
      let inside = equal;
      for (let step = 1n; step < 1n << 48n; step *= step < 4n ? 2n : 8n) {
        const point = yield* this.at(equal.position + direction * step);
        if (point?.gap === 0) {
          inside = point;
          continue;
        }
        if (point) yield* this.bisect(inside, point);
        break;
      }
    }
  }

  protected note(point: Point): Point {
    if (Math.abs(point.gap) < Math.abs(this.best.gap)) this.best = point;
    return point;
  }

  protected *at(position: bigint): Inquiry<Point | undefined> {
    const [gap] = yield* measure(this.goal, [this.knob.turned(this.args, position)]);
    return gap === undefined ? undefined : this.note({ position, gap });
  }

  private secant(from: Point, other: Point, stretch = 1): bigint {
    const { line } = this.knob;
    const change = (from.gap / (from.gap - other.gap)) * line.distance(from.position, other.position) * stretch;
    const position = clamp(line, line.shifted(from.position, change));
    return position === from.position ? clamp(line, position + (change < 0 ? -1n : 1n)) : position;
  }

  /** Two points whose gaps differ in sign. */
  private *bracket(first: Point, second: Point): Inquiry<readonly [Point, Point] | undefined> {
    let [near, far] = Math.abs(first.gap) <= Math.abs(second.gap) ? [first, second] : [second, first];
    let stretch = 1;
    let setbacks = 0;
    for (let count = 0; count < MOST_SECANTS && setbacks < 3; count++) {
      if (Math.sign(near.gap) !== Math.sign(far.gap)) break;
      const aim = this.secant(near, far, stretch);
      const point = aim === near.position ? undefined : ((yield* this.at(aim)) ?? (yield* this.retreat(near, aim)));
      if (point === undefined) return undefined;
      if (Math.sign(point.gap) !== Math.sign(near.gap)) return [near, point];
      // On a stair, or under a root, the secant falls short.
      stretch = Math.abs(point.gap) > Math.abs(near.gap) / 4 ? stretch * 2 : 1;
      if (Math.abs(point.gap) < Math.abs(near.gap)) [near, far] = [point, near];
      else if (point.gap === near.gap) [near, stretch] = [point, stretch * 2];
      else [far, stretch, setbacks] = [point, 1, setbacks + 1];
      if (point.position !== aim) return undefined;
    }
    return Math.sign(near.gap) === Math.sign(far.gap) ? undefined : [near, far];
  }

  /** The point nearest to `blocked` from which the goal is still reached. */
  private *retreat(from: Point, blocked: bigint): Inquiry<Point | undefined> {
    const { knob, args } = this;
    if (knob.turned(args, blocked)) this.wasBlocked = true;
    let reached = from;
    // The end of a range is found without asking.
    for (let asked = 0, far = blocked; asked < MOST_RETREATS && sizeOf(far - reached.position) > 1n;) {
      const middle = (reached.position + far) / 2n;
      const point = knob.turned(args, middle) && (asked++, yield* this.at(middle));
      if (point === undefined) far = middle;
      else if (Math.sign(point.gap) !== Math.sign(from.gap)) return point;
      else reached = point;
    }
    return reached === from ? undefined : reached;
  }

  private *narrow(first: Point, second: Point): Inquiry<readonly [Point, Point] | undefined> {
    let [a, b] = [first, second];
    let misses = 0;
    for (let count = 0; count < MOST_NARROWINGS && a.gap !== 0 && b.gap !== 0; count++) {
      const width = b.position - a.position;
      if (sizeOf(width) <= 1n) break;
      const [near, far] = Math.abs(a.gap) <= Math.abs(b.gap) ? [a, b] : [b, a];
      const aim = this.secant(near, far);
      const offset = (aim - a.position) * signOf(width);
      const trustsSecant = (misses < 3 || count % 4 === 0) && offset > 0n && offset < sizeOf(width);
      const point = yield* this.at(trustsSecant ? aim : a.position + width / 2n);
      if (point === undefined) return void (this.wasBlocked = true);
      if (Math.abs(point.gap) > Math.abs(near.gap) / 4) misses++;
      if (Math.sign(point.gap) === Math.sign(a.gap)) a = point;
      else b = point;
    }
    return [a, b];
  }

  private *bisect(inside: Point, outside: Point): Inquiry {
    for (let [equal, other] = [inside.position, outside.position]; sizeOf(other - equal) > 1n;) {
      const middle = (equal + other) / 2n;
      if ((yield* this.at(middle))?.gap === 0) equal = middle;
      else other = middle;
    }
  }
}
