// Generators for String.format.
import type { PlainDecimal, Tagged, Value } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import type { CaseSource, Sources } from '../../source.js';
import { drawValue } from '../../values.js';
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
const recentShapes = new WeakMap<Dice, Shape[]>();

function drawLegalShape(dice: Dice): Shape {
  const recent = recentShapes.get(dice) ?? [];
  if (recent.length === 0) recentShapes.set(dice, recent);
  else if (dice.below(USES_OF_A_SHAPE) > 0) return dice.pick(recent);
  return (recent[Math.min(recent.length, dice.below(32))] = dice.sample(legalShape));
}

function drawShape(dice: Dice, illegal: number): Shape {
  return dice.chance(illegal) ? dice.sample(anyShape) : drawLegalShape(dice);
}

/** Several specifiers amid text, which may name their arguments by index or repeat the one before. */
function drawSentence(dice: Dice): Formatting {
  const args: (Tagged | null)[] = [];
  const shapes: Shape[] = [];
  let format = dice.chance(0.5) ? dice.pick(FIXED_TEXT) : '';
  let previous = 0;
  for (let count = dice.chance(0.03) ? 13 : dice.below(5); count > 0; count--) {
    const shape = drawShape(dice, 0.04);
    if (dice.chance(args.length === 0 ? 0.98 : 0.6)) {
      format += spell(shape);
      if (shape.letter === '%' || shape.letter === 'n') continue;
      previous = shapes.push(shape) - 1;
      args.push(drawArgument(dice, shape));
    } else {
      const isRelative = dice.chance(0.4);
      if (!isRelative) previous = dice.below(args.length + (dice.chance(0.1) ? 1 : 0));
      const index = `${dice.chance(0.03) ? dice.pick(ODD_INDEXES) : previous + 1}$`;
      const place = !isRelative ? index : dice.chance(0.1) ? `${dice.between(1, 3)}$<` : '<';
      format += dice.chance(0.4) ? `%${place}s` : spell(shapes[previous] ?? shape, place);
    }
    if (dice.chance(0.6)) format += dice.pick(FIXED_TEXT);
  }
  if (dice.chance(0.05)) args.pop();
  if (dice.chance(0.05)) args.push(drawAnyArgument(dice));
  return [format, args];
}

function damaged(format: string, dice: Dice): string {
  const at = dice.below(format.length + 1);
  if (dice.chance(0.2)) return format.slice(0, at);
  return format.slice(0, at) + (dice.chance(0.8) ? dice.pick(STRAYS) : '') + format.slice(at + dice.below(2));
}

function drawFormatting(dice: Dice): Formatting {
  const shape = dice.chance(0.85) ? drawShape(dice, 0.12) : undefined;
  const [format, args] = shape ? [spell(shape), [drawArgument(dice, shape)]] : drawSentence(dice);
  return [dice.chance(0.03) ? damaged(format, dice) : format, args];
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
  draw(dice, { params }) {
    let formatting = drawFormatting(dice);
    while (!isAffordable(formatting)) formatting = drawFormatting(dice);
    if (params[0] !== 'Locale') return [...formatting];
    if (dice.chance(0.01)) return [null, ...formatting];
    return [dice.chance(0.05) ? dice.pick(TAILORED_LOCALES) : drawValue('Locale', dice), ...formatting];
  },
  admits: (args) => isAffordable(formattingOf(args)),
  simpler: (args) => simplerFormattings(formattingOf(args)).map((simpler) => [...args.slice(0, -2), ...simpler]),
  batchSize: 2048,
};

export const formatterSources: Sources = { cases: { 'format-string': formatString } };
