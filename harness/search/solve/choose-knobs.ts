// A case may have hundreds of knobs, most of them the letters of names that no comparison reads.
import { Form, Watch } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case, Part } from '../inputs/input-space.js';
import { knobsOf, type Knob } from '../inputs/knobs.js';
import type { Inquiry, Trace } from './inquiry.js';

const MOST_KNOBS = 40;
/** So many may be inside texts, however many others there are. */
const LEAST_OF_TEXTS = 12;

/** At most `count` of them, in their order. */
export function some<Item>(items: readonly Item[], count: number, random: RandomSource): Item[] {
  let wanted = count;
  return items.filter((_, index) => random.below(items.length - index) < wanted && wanted-- > 0);
}

/** Another text of the same shape. */
function scrambled(text: string): string {
  return text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ 1));
}

function hasSameNumbers(a: Trace, b: Trace): boolean {
  const isSame = ({ site, form, gap, left }: Trace[number], at: number): boolean =>
    site === b[at].site && (form !== Form.number || (gap === b[at].gap && left === b[at].left));
  return a.length === b.length && a.every(isSame);
}

export function* chooseKnobs(args: Case, parts: readonly Part[], trace: Trace, random: RandomSource): Inquiry<Knob[]> {
  const texts = parts.filter((part) => part.type === 'String' && part.get(args));
  const traces = yield texts.map((part) => {
    const other = scrambled(part.get(args) as string);
    return { args: part.admits(other) ? part.with(args, other) : undefined, watch: Watch.everyComparison };
  });
  const unread = new Set(texts.filter((_, index) => hasSameNumbers(trace, traces[index])));
  // A text's first knob is its length.
  const ofParts = parts.map((part) => ({ part, knobs: knobsOf([part], args, random) }));
  const main = ofParts.flatMap(({ part, knobs }) => (texts.includes(part) ? knobs.slice(0, 1) : knobs));
  const inside = ofParts.flatMap(({ part, knobs }) =>
    texts.includes(part) && !unread.has(part) ? knobs.slice(1) : [],
  );
  const chosen = some(inside, Math.max(LEAST_OF_TEXTS, MOST_KNOBS - main.length), random);
  return [...some(main, MOST_KNOBS - chosen.length, random), ...chosen];
}
