// What instrumented code reports while it answers a batch. Java's probes and the port's speak the same language.

/** What a probe saw. The numbers are those of instrument/Log.java. */
export const Form = {
  /** A line was reached. */
  line: 0,
  /** A decision, of which only the outcome is known. */
  branch: 1,
  number: 2,
  text: 3,
  /** Text was matched against the regular expression on the right. */
  pattern: 4,
  /** After a switch or a look-up: on the right, one of the values that it would have found. */
  numberOffer: 5,
  textOffer: 6,
  /** The case ran so long that the rest of it was not followed. This is among the traced events, watched or not. */
  spent: 7,
  /** On the left, the result of some arithmetic or of a call. Only `Watch.everything` shows these. */
  value: 8,
  textValue: 9,
} as const;

/** What to report of one case, beyond its part in the batch's summary. Any other number is the one site to report. */
export const Watch = { nothing: 0, everyComparison: -1, everything: -2 } as const;

export interface ProbeEvent {
  readonly row: number;
  /** Names the place in the code. It is the same in every process. */
  readonly site: number;
  readonly form: number;
  /** Left minus right, with the exact sign. For text and look-ups it is 0 at a match, and otherwise positive. */
  readonly gap: number;
  readonly left: number;
  readonly right: number;
  /** What a 64-bit operand loses as a double. */
  readonly leftRest: number;
  readonly rightRest: number;
  readonly leftText: string;
  readonly rightText: string;
}

export interface Feedback {
  /** For each site, the event of the whole batch that came closest from below, from above, and exactly. */
  readonly closest: readonly ProbeEvent[];
  /** The events of the cases that were watched, in order. */
  readonly traced: readonly ProbeEvent[];
}

export const NO_FEEDBACK: Feedback = { closest: [], traced: [] };

/** 0 below, 1 equal, 2 above. */
export function sideOf(gap: number): number {
  return gap < 0 ? 0 : gap === 0 ? 1 : 2;
}

export function hasTexts(form: number): boolean {
  return form === Form.text || form === Form.pattern || form === Form.textOffer || form === Form.textValue;
}
