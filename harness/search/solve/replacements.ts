// An operand is often a piece of the input, as it is or nearly so. Putting the other operand in its place then solves
// the comparison in one step: Redqueen's input-to-state correspondence.
import fc from 'fast-check';
import { Form, type ProbeEvent } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import { exactText } from '../inputs/dictionary.js';
import type { Case, Part } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';

const MOST_PLACES = 6;
const MATCHES_OF_A_PATTERN = 4;
const patterns = new Map<string, fc.Arbitrary<string> | undefined>();

function textsMatching(pattern: string, random: RandomSource): string[] {
  if (patterns.size > 1000) patterns.clear();
  try {
    if (!patterns.has(pattern)) {
      patterns.set(pattern, undefined);
      const source = pattern.replace(/^\(\?[a-z]+\)/, '').replace(/([+*?}])\+/g, '$1');
      patterns.set(
        pattern,
        fc.stringMatching(new RegExp(`^(?:${source.replace(/^\^|\$$/g, '')})$`), { size: 'small' }),
      );
    }
    const arbitrary = patterns.get(pattern);
    return arbitrary ? fc.sample(arbitrary, { seed: random.int32(), numRuns: MATCHES_OF_A_PATTERN }) : [];
  } catch {
    // Java's patterns have syntax of their own, and fast-check cannot draw for look-arounds.
    return [];
  }
}

/** `text`, with `wanted` where `found` was: in its place, over its start or its end, or beside it. */
function rewritten(text: string, found: string, wanted: string): string[] {
  const results: string[] = [];
  const [lower, sought] = [text.toLowerCase(), found.toLowerCase()];
  for (let at = lower.indexOf(sought), count = 0; at >= 0 && count < MOST_PLACES; count++) {
    const own = text.slice(at, at + found.length);
    const forms = [wanted];
    if (count === 0 && own.length === text.trim().length) {
      forms.push(wanted + own.slice(wanted.length), own.slice(0, -wanted.length) + wanted, wanted + own, own + wanted);
    }
    results.push(...forms.map((form) => text.slice(0, at) + form + text.slice(at + found.length)));
    at = found === '' ? -1 : lower.indexOf(sought, at + 1);
  }
  return results;
}

/** Cases in which a comparison of texts, a look-up or a pattern may succeed. */
export function textReplacements(
  { form, leftText }: ProbeEvent,
  rightText: string,
  args: Case,
  parts: readonly Part[],
  random: RandomSource,
): Case[] {
  const wanted = form === Form.pattern ? textsMatching(rightText, random) : [rightText];
  const texts = parts.filter((part) => typeof part.get(args) === 'string');
  const changed = (part: Part, values: string[]): Case[] =>
    [...new Set(values)]
      .filter((value) => value !== part.get(args) && part.admits(value))
      .map((value) => part.with(args, value));
  const inPlace = texts.flatMap((part) => {
    const text = part.get(args) as string;
    const backwards = form === Form.text && rightText !== '' ? rewritten(text, rightText, leftText) : [];
    const forwards = leftText === '' && text !== '' ? [] : wanted.flatMap((each) => rewritten(text, leftText, each));
    return changed(part, [...forwards, ...backwards]);
  });
  if (inPlace.length > 0 || texts.length === 0) return inPlace;
  return [leftText, ...wanted].flatMap((value) => changed(random.pick(texts), [value]));
}

/** Flips the bits in which the operands differ, at each shift: that solves `(flags >> 8 & MASK) == WANTED`. */
export function bitReplacements(event: ProbeEvent, right: ProbeEvent, knob: Knob, args: Case): (Case | undefined)[] {
  const position = knob.at(args);
  const isExact = [event.left, right.right].every((side) => Number.isInteger(side) && Math.abs(side) <= 2 ** 64);
  if (position === undefined || !knob.line.isWhole || !isExact || knob.line.lowest === 0n) return [];
  const bits = knob.line.highest < 1n << 32n ? 32 : 64;
  const differing = BigInt(exactText(event.left, event.leftRest)) ^ BigInt(exactText(right.right, right.rightRest));
  const cases = [];
  for (let flips = BigInt.asUintN(bits, differing); flips > 0n && flips < 1n << BigInt(bits); flips <<= 1n) {
    cases.push(knob.turned(args, BigInt.asIntN(bits, position ^ flips)));
  }
  return cases;
}
