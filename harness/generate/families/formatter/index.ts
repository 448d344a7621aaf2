// Generators for String.format.
import type { PlainDecimal, Tagged, Value } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { EFFORT, type CaseSource, type Sources } from '../../random/source.js';
import { drawAnyArgument, drawArgument } from './arguments.js';
import { simplerFormattings, type Formatting } from './simpler.js';
import { anyShape, legalShape, SPECIFIERS, spell, type Shape } from './specifiers.js';

const FIXED_TEXT = [' ', ' ', ', ', '$', '1', '.', 'x', '<', '€', '\n', '%%', '%n', '%3%', '%-3%', '\u{1f600}'];
const STRAYS = [..."%%$<.-+ 0,(#019tTnl*'", '\u0661'];
const ODD_INDEXES = ['0', '00', '01', '9', '2147483647', '2147483648', '4294967297'];
/** Their capitals are not those of other languages. */
const TAILORED_LOCALES = ['tr', 'tr-TR', 'az', 'lt'];
/** Widths, precisions and scales above this make results too long to compare in bulk. */
const LONGEST = 2000;
/** Every JDK refuses at once to write out a number with a scale this large. */
const REFUSED_SCALE = 800_000_000;
const LARGEST_INT = 0x7fffffff;

/** A sample from fast-check costs more than the rest of a case, so each serves a few cases, with different values. */
const USES_OF_A_SHAPE = 4;
const recentShapes = new WeakMap<RandomSource, Shape[]>();

function drawLegalShape(random: RandomSource): Shape {
  const recent = recentShapes.get(random) ?? [];
  if (recent.length === 0) recentShapes.set(random, recent);
  else if (random.below(USES_OF_A_SHAPE) > 0) return random.pick(recent);
  return (recent[Math.min(recent.length, random.below(32))] = random.sample(legalShape));
}

function drawShape(random: RandomSource, illegal: number): Shape {
  return random.chance(illegal) ? random.sample(anyShape) : drawLegalShape(random);
}

/** Several specifiers amid text, which may name their arguments by index or repeat the one before. */
function drawSentence(random: RandomSource): Formatting {
  const args: (Tagged | null)[] = [];
  const shapes: Shape[] = [];
  let format = random.chance(0.5) ? random.pick(FIXED_TEXT) : '';
  let previous = 0;
  for (let count = random.chance(0.03) ? 13 : random.below(5); count > 0; count--) {
    const shape = drawShape(random, 0.04);
    if (random.chance(args.length === 0 ? 0.98 : 0.6)) {
      format += spell(shape);
      if (shape.letter === '%' || shape.letter === 'n') continue;
      previous = shapes.push(shape) - 1;
      args.push(drawArgument(random, shape));
    } else {
      const isRelative = random.chance(0.4);
      if (!isRelative) previous = random.below(args.length + (random.chance(0.1) ? 1 : 0));
      const index = `${random.chance(0.03) ? random.pick(ODD_INDEXES) : previous + 1}$`;
      const place = !isRelative ? index : random.chance(0.1) ? `${random.between(1, 3)}$<` : '<';
      format += random.chance(0.4) ? `%${place}s` : spell(shapes[previous] ?? shape, place);
    }
    if (random.chance(0.6)) format += random.pick(FIXED_TEXT);
  }
  if (random.chance(0.05)) args.pop();
  if (random.chance(0.05)) args.push(drawAnyArgument(random));
  return [format, args];
}

function damaged(format: string, random: RandomSource): string {
  const at = random.below(format.length + 1);
  if (random.chance(0.2)) return format.slice(0, at);
  return format.slice(0, at) + (random.chance(0.8) ? random.pick(STRAYS) : '') + format.slice(at + random.below(2));
}

function drawFormatting(random: RandomSource): Formatting {
  const shape = random.chance(0.85) ? drawShape(random, 0.12) : undefined;
  const [format, args] = shape ? [spell(shape), [drawArgument(random, shape)]] : drawSentence(random);
  return [random.chance(0.03) ? damaged(format, random) : format, args];
}

/** A number too large for an int is refused at once, and so is fine. */
function isTooLong(digits: string | undefined): boolean {
  return Number(digits) > LONGEST && Number(digits) <= LARGEST_INT;
}

function takesLongInFull({ unscaled, scale }: PlainDecimal): boolean {
  return unscaled !== 0n && Math.abs(scale) > LONGEST && scale < REFUSED_SCALE;
}

function isAffordable([format, args]: Formatting): boolean {
  const hasLong = args.some((argument) => argument?.type === 'Long');
  const isVast = args.some((given) => given?.type === 'BigDecimal' && takesLongInFull(given.value as PlainDecimal));

  if (!isVast && !/\d{4}|[tT]/.test(format)) return true;
  return [...format.matchAll(SPECIFIERS)].every(([, , , width, precision, letter]) => {
    if (isTooLong(width) || (isTooLong(precision) && !'sSbBhH'.includes(letter))) return false;
    // Java takes a long under %t for a date, which is no part of its numbers.
    return letter === 'f' ? !isVast : !(hasLong && letter.length > 1);
  });
}

const formattingOf = (args: readonly Value[]): Formatting => args.slice(-2) as unknown as Formatting;

const formatString: CaseSource = {
  draw(random, { params }) {
    let formatting = drawFormatting(random);
    while (!isAffordable(formatting)) formatting = drawFormatting(random);
    if (params[0] !== 'Locale') return [...formatting];
    if (random.chance(0.01)) return [null, ...formatting];
    return [random.chance(0.05) ? random.pick(TAILORED_LOCALES) : random.value('Locale'), ...formatting];
  },
  admits: (args) => isAffordable(formattingOf(args)),
  simpler: (args) => simplerFormattings(formattingOf(args)).map((simpler) => [...args.slice(0, -2), ...simpler]),
  batchSize: 2048,
  effort: EFFORT.formatString,
};

export const formatterSources: Sources = { cases: { 'format-string': formatString } };
