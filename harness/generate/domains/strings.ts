// Text, as a user's code meets it: words, codes, dates, numerals, blanks, and what lies beyond ASCII.
import type { RandomSource } from '../random/random-source.js';
import { textCost } from './complexity.js';
import { defineDomain, type Drawing, type MakeDomain } from './domain.js';
import { shortened } from './lists.js';
import { checkNarrowing, drawLength, fits, lengthsOf } from './narrowing.js';
import { cuts } from './simpler-numbers.js';
import { drawDateText } from './times.js';

const WORDS = `a b x id ok no yes true null none tea book apple Anna Smith item total gold basic north red EUR USD US DE
  constructor __proto__ toString`.split(/\s+/);
const FOREIGN = [
  'é',
  'e\u0301',
  'straße',
  'İi',
  'ı',
  'ΟΔΟΣ',
  'ǆ',
  'Ärger',
  '€',
  '日本',
  '٣',
  '１',
  '\u{1f600}',
  '\uffff',
];
const BROKEN = ['\ud800', '\udc00', '\udc00\ud800', '\ufffd', '\0', '\x7f', '\x80', '\xff'];
/** Java's `trim` and `strip`, and JavaScript's `trim`, each have their own idea of these. */
const BLANKS = [' ', ' ', ' ', '  ', '\t', '\n', '\r\n', '\u00a0', '\u2003', '\ufeff', '\x1f', '\u2028'];
const MARKS = [...'-_.,;:/|+*=%$&#@()[]<>"\'\\', ', ', '$&', '$1'];
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';

function run(random: RandomSource, alphabet: string, length: number): string {
  let text = '';
  while (text.length < length) text += random.pick(alphabet);
  return text;
}

function drawCode(random: RandomSource): string {
  const letters = run(random, CAPITALS, random.between(1, 4));
  return letters + random.pick(['', '', '-']) + run(random, DIGITS, random.below(7));
}

function drawEverydayPiece(random: RandomSource): string {
  const kind = random.below(20);
  if (kind < 7) return random.pick(WORDS);
  if (kind < 8) return random.pick(WORDS).toUpperCase();
  if (kind < 10) return run(random, CAPITALS.toLowerCase(), random.between(1, 9));
  if (kind < 14) return drawCode(random);
  if (kind < 16) return run(random, DIGITS, random.between(1, kind < 15 ? 3 : 19));
  return kind < 18 ? `${random.between(-20, 999)}.${run(random, DIGITS, 2)}` : drawDateText(random);
}

function drawOddPiece(random: RandomSource): string {
  const kind = random.below(10);
  if (kind < 1) return String.fromCharCode(random.below(random.pick([128, 0x800, 0x10000])));
  return random.pick(kind < 4 ? BLANKS : kind < 7 ? FOREIGN : kind < 8 ? BROKEN : MARKS);
}

function drawText(drawing: Drawing): string {
  const { random } = drawing;
  const isOdd = drawing.wantsEdge();
  if (random.chance(isOdd ? 0.06 : 0.02)) return '';
  if (isOdd && random.chance(0.2)) return random.value('String') as string;
  const separator = isOdd ? '' : random.pick([' ', ' ', ',', '-', ':', '/', ';']);
  return Array.from({ length: random.pick(isOdd ? [1, 2, 2, 3, 3, 4, 7] : [1, 1, 1, 1, 2, 3]) }, () =>
    isOdd && random.chance(0.5) ? drawOddPiece(random) : drawEverydayPiece(random),
  ).join(separator);
}

function edit(text: string, drawing: Drawing): string {
  const { random } = drawing;
  const at = random.below(text.length + 1);
  const splice = (removed: number, piece = ''): string => text.slice(0, at) + piece + text.slice(at + removed);
  const way = random.below(10);
  if (way < 3) return splice(1, random.pick(/\d/.test(text[at] ?? '') ? DIGITS : CAPITALS + DIGITS));
  if (way < 5) return splice(random.between(1, 3));
  if (way < 7) return splice(0, way < 6 ? random.pick(DIGITS) : drawOddPiece(random));
  if (way < 8) return random.chance(0.5) ? text.toUpperCase() : text.toLowerCase();
  return way < 9 ? splice(0, drawEverydayPiece(random)) : drawText(drawing);
}

function simplerTexts(text: string): string[] {
  const characters = [...text];
  const plainer = cuts(characters.length).flatMap((at) => ['0', '1'].map((digit) => characters.with(at, digit)));
  return [...shortened(characters), ...plainer].map((result) => result.join(''));
}

export const stringDomain: MakeDomain<'string'> = (type, narrowing, place) => {
  checkNarrowing(type, narrowing, ['length'], place);
  const lengths = lengthsOf(narrowing.length, place);
  const fitted = (drawn: string, drawing: Drawing): string => {
    if (lengths === undefined || (fits(drawn.length, lengths) && drawing.random.chance(0.8))) return drawn;
    const length = drawLength(drawing, lengths);
    let text = drawn;
    while (text.length < length) text += drawText(drawing);
    return text.slice(0, length);
  };
  return defineDomain(type, {
    draw: (drawing) => fitted(drawText(drawing), drawing),
    mutate: (value, drawing) => fitted(edit(value as string, drawing), drawing),
    admits: (value) => fits((value as string).length, lengths),
    simpler: (value) => simplerTexts(value as string),
    complexity: (value) => textCost(value as string),
    compare: (a, b) => ((a as string) < (b as string) ? -1 : a === b ? 0 : 1),
  });
};
