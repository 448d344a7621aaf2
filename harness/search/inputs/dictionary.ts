// The constants of both sides, and the values that their comparisons were seen to hold.
import type { TypeName, PlainDecimal, Value } from '../../../engine/catalogue/types.js';
import { Form, type ProbeEvent } from '../../../oracles/feedback/events.js';
import type { Survey } from '../../../oracles/feedback/survey.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import { clamp, LARGEST_SCALE, lineOf, type ValueLine } from './lines.js';

const MOST_SEEN = 512;
const NUMERAL = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i;

interface Constant {
  readonly text: string;
  /** Undefined if it is too large or too fine to be worth having as one. */
  readonly decimal?: PlainDecimal;
}

function constantOf(text: string): Constant {
  const [, whole, fraction = '', exponent = '0'] = NUMERAL.exec(text) ?? [];
  const scale = fraction.length - Number(exponent);
  if (whole === undefined || Math.abs(scale) > LARGEST_SCALE) return { text };
  return { text, decimal: { unscaled: BigInt(whole + fraction), scale } };
}

export function exactText(value: number, rest: number): string {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 64 ? String(BigInt(value) + BigInt(rest)) : String(value);
}

/** Half of the draws are of values that were compared, which matter more than those that the code only names. */
class Words<Word> {
  private readonly known = new Set<string>();
  private readonly named: Word[];
  private readonly seen: Word[] = [];

  constructor(
    texts: readonly string[],
    private readonly wordOf: (text: string) => Word,
  ) {
    this.named = [...new Set(texts)].map(wordOf);
  }

  see(text: string): void {
    if (this.seen.length >= MOST_SEEN || this.known.has(text)) return;
    this.known.add(text);
    this.seen.push(this.wordOf(text));
  }

  pick(random: RandomSource): Word | undefined {
    const words = this.seen.length > 0 && random.chance(0.5) ? this.seen : this.named;
    return random.pick(words);
  }
}

export class Dictionary {
  private readonly numbers: Words<Constant>;
  private readonly texts: Words<string>;

  constructor(surveys: readonly Survey[]) {
    const texts = surveys.flatMap((survey) => survey.texts);
    const numerals = texts.filter((text) => NUMERAL.test(text));
    this.numbers = new Words([...surveys.flatMap((survey) => survey.numbers), ...numerals], constantOf);
    this.texts = new Words(texts, String);
  }

  see({ form, right, rightRest, rightText }: ProbeEvent): void {
    if (form === Form.number || form === Form.numberOffer) this.numbers.see(exactText(right, rightRest));
    if (form === Form.text || form === Form.textOffer) this.texts.see(rightText);
  }

  text(random: RandomSource): string {
    return (random.chance(0.85) ? this.texts.pick(random) : undefined) ?? this.numbers.pick(random)?.text ?? '';
  }

  /** A constant or one of its neighbours: by one, by an ulp, or by a unit of scale. */
  number(type: TypeName, scale: number, random: RandomSource): Value | undefined {
    const constant = this.numbers.pick(random);
    if (constant === undefined) return undefined;
    const { text, decimal } = constant;
    const line = lineOf(type, random.chance(0.5) ? scale : (decimal?.scale ?? 0) + random.below(2)) as ValueLine;
    const isFloating = type === 'double' || type === 'float';
    const exact = type === 'BigDecimal' ? line : (lineOf('BigDecimal', 0) as ValueLine);
    let position = isFloating ? line.positionOf(Number(text)) : exact.positionOf(decimal);
    if (position === undefined) return undefined;
    if (random.chance(0.08)) position = isFloating ? ~position : -position;
    // A port writes as unsigned what Java holds as negative.
    if (line.isWhole && position > line.highest && line.lowest < 0n) position += 2n * line.lowest;
    return line.valueAt(clamp(line, position + random.pick([0n, 0n, 1n, -1n])));
  }
}
