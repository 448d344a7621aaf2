// What a port's probes saw during one batch. It is the twin of instrument/Log.java.
import { Form, sideOf, Watch, type Feedback, type ProbeEvent } from '../events.js';

const VISITS_KEPT = 8;
const VISITS_WITH_OFFERS = 3;
const MOST_EVENTS_OF_A_CASE = 4096;
const MOST_STEPS = 200_000;

/** A place in the code at which a probe reports, with the log's notes of when it was last met. */
export class Site {
  batch = 0;
  turn = 0;
  visits = 0;
  closestEvent = 0;
  lastEvent = 0;
  readonly closest = [-1, -1, -1];
  /** The left operand, until the right one is known. */
  held: unknown;

  constructor(
    readonly key: number,
    readonly line: number,
  ) {}
}

export class Log {
  /** Between batches, and while a probe reads a value. */
  isMuted = true;
  private closest: ProbeEvent[] = [];
  private traced: ProbeEvent[] = [];
  private cursor: Readonly<ArrayLike<number>> = [0];
  private watches: ArrayLike<number> = [];
  private hasFullWatch = false;
  private batch = 0;
  private turn = 0;
  private row = -1;
  private watch = 0;
  private steps = 0;
  private caseStart = 0;

  /** @param cursor Its one element is the row that is being answered. */
  beginBatch(cursor: Readonly<ArrayLike<number>>, watches: ArrayLike<number>): void {
    [this.cursor, this.watches, this.row, this.isMuted] = [cursor, watches, -1, false];
    this.hasFullWatch = Array.prototype.includes.call(watches, Watch.everything);
    this.batch++;
  }

  endBatch(): Feedback {
    const { closest, traced } = this;
    [this.closest, this.traced, this.isMuted] = [[], [], true];
    return { closest, traced };
  }

  get isListening(): boolean {
    if (this.isMuted) return false;
    if (this.cursor[0] !== this.row) this.beginCase(this.cursor[0]);
    return this.steps < MOST_STEPS;
  }

  private beginCase(row: number): void {
    this.turn++;
    this.row = row;
    this.watch = this.watches[row] ?? Watch.nothing;
    // The cursor passes the last row when the batch is done.
    this.steps = row < this.watches.length ? 0 : MOST_STEPS;
    this.caseStart = this.traced.length;
  }

  /** Whether the event that was just recorded is to be followed by the values that would have matched. */
  wantsOffers(site: Site): boolean {
    return this.watch === Watch.everyComparison && site.turn === this.turn && site.visits <= VISITS_WITH_OFFERS;
  }

  record(site: Site, form: number, gap: number, left: Operand = 0, right: Operand = 0): void {
    if (gap !== gap) return;
    if (++this.steps === MOST_STEPS) this.traced.push(this.eventOf(site, Form.spent, 0, 0, 0));
    if (site.batch !== this.batch) {
      site.batch = this.batch;
      site.closest[0] = site.closest[1] = site.closest[2] = -1;
    }
    const side = sideOf(gap);
    const best = site.closest[side];
    if (best < 0 || Math.abs(gap) < Math.abs(this.closest[best].gap)) {
      if (best < 0) site.closest[side] = this.closest.length;
      this.closest[site.closest[side]] = this.eventOf(site, form, gap, left, right);
    }
    const slot = this.watch === Watch.nothing ? -1 : this.slotInTrace(site, form, gap);
    if (slot >= 0) this.traced[slot] = this.eventOf(site, form, gap, left, right);
  }

  get wantsValues(): boolean {
    return this.hasFullWatch && this.isListening && this.watch === Watch.everything;
  }

  value(site: Site, value: Operand): void {
    const slot = this.slotInTrace(site, Form.value, 0);
    if (slot >= 0)
      this.traced[slot] = this.eventOf(site, typeof value === 'string' ? Form.textValue : Form.value, 0, value, 0);
  }

  offer(site: Site, value: Operand): void {
    if (this.traced.length - this.caseStart >= MOST_EVENTS_OF_A_CASE) return;
    this.traced.push(this.eventOf(site, typeof value === 'string' ? Form.textOffer : Form.numberOffer, 0, 0, value));
  }

  /** A site's first visits are all kept. Of the later ones, the closest is, and the last, at which a loop may have given up. */
  private slotInTrace(site: Site, form: number, gap: number): number {
    const { watch, traced } = this;
    if (watch !== site.key && watch !== Watch.everything && (watch !== Watch.everyComparison || form === Form.line)) {
      return -1;
    }
    if (site.turn !== this.turn) site.visits = 0;
    const isLater = site.visits >= VISITS_KEPT && watch !== Watch.everything;
    if (isLater && Math.abs(gap) < Math.abs(traced[site.closestEvent].gap)) return site.closestEvent;
    if (isLater && site.visits > VISITS_KEPT) return site.lastEvent;
    if (traced.length - this.caseStart >= MOST_EVENTS_OF_A_CASE) return -1;
    site.turn = this.turn;
    if (site.visits++ < VISITS_KEPT) site.closestEvent = traced.length;
    return (site.lastEvent = traced.length);
  }

  private eventOf({ key }: Site, form: number, gap: number, left: Operand, right: Operand): ProbeEvent {
    return {
      row: this.row,
      site: key,
      form,
      gap,
      left: typeof left === 'string' ? 0 : Number(left),
      right: typeof right === 'string' ? 0 : Number(right),
      leftRest: restOf(left),
      rightRest: restOf(right),
      leftText: typeof left === 'string' ? left : '',
      rightText: typeof right === 'string' ? right : '',
    };
  }
}

export type Operand = number | bigint | string;

function restOf(value: Operand): number {
  return typeof value === 'bigint' && Number.isFinite(Number(value)) ? Number(value - BigInt(Number(value))) : 0;
}
