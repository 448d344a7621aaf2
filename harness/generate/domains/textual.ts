// The classes whose values are their text, and enums.
import type { Type } from '../../../values/model/type.js';
import type { TextualClass } from '../../../values/types/textual.js';
import { textCost } from './complexity.js';
import { defineDomain, type Domain, type Drawing, type Line, type MakeDomain, type Narrowing } from './domain.js';
import { checkNarrowing } from './narrowing.js';
import { orderOn } from './range.js';
import { temporalDomain, TEMPORALS } from './times.js';

type Make = (type: Type, narrowing: Narrowing, place: string) => Domain;

const NIL_UUID = '00000000-0000-0000-0000-000000000000';

/** For a class that no range can narrow. */
function unordered(
  draw: (drawing: Drawing) => string,
  simpler: (text: string) => string[] = () => [],
  complexity: (text: string) => number = textCost,
): Make {
  return (type, narrowing, place) => {
    checkNarrowing(type, narrowing, [], place);
    return defineDomain(type, {
      draw,
      simpler: (value) => simpler(value as string),
      complexity: (value) => complexity(value as string),
    });
  };
}

function drawUuid({ random }: Drawing): string {
  const isEdge = random.chance(0.2);
  return NIL_UUID.replace(/0{4}/g, () =>
    isEdge ? random.pick(['0000', 'ffff', '8000', '7fff']) : random.below(0x10000).toString(16).padStart(4, '0'),
  );
}

function periodText(counts: readonly number[]): string {
  return `P${counts.map((count, at) => (count === 0 ? '' : count + 'YMD'[at])).join('') || '0D'}`;
}

function drawPeriod(drawing: Drawing): string {
  const { random } = drawing;
  const drawCount = (most: number): number => {
    if (!drawing.wantsEdge()) return random.below(most);
    return random.chance(0.15) ? (random.value('int') as number) : random.between(-most, most);
  };
  return periodText([10, 26, 63].map((most) => (random.chance(0.35) ? 0 : drawCount(most))));
}

function simplerPeriods(text: string): string[] {
  const counts = [...'YMD'].map((unit) => Number(new RegExp(`(-?\\d+)${unit}`).exec(text)?.[1] ?? 0));
  return counts.flatMap((count, at) =>
    [0, 1, (count / 10) | 0, (count / 2) | 0].map((smaller) => periodText(counts.with(at, smaller))),
  );
}

const TEXTUAL: Record<TextualClass, Make> = {
  'java.util.Locale': unordered(
    ({ random }) => random.value('Locale') as string,
    () => ['en-US'],
    (tag) => (tag === 'en-US' ? 0 : tag.length),
  ),
  'java.util.Currency': unordered(({ random }) => random.value('Currency') as string),
  'java.util.UUID': unordered(drawUuid, (text) => [
    NIL_UUID,
    ...[8, 18].map((cut) => NIL_UUID.slice(0, cut) + text.slice(cut)),
  ]),
  'java.time.Period': unordered(drawPeriod, simplerPeriods),
  'java.time.LocalDate': (...given) => temporalDomain(TEMPORALS.date, ...given),
  'java.time.LocalTime': (...given) => temporalDomain(TEMPORALS.time, ...given),
  'java.time.LocalDateTime': (...given) => temporalDomain(TEMPORALS.dateTime, ...given),
  'java.time.Instant': (...given) => temporalDomain(TEMPORALS.instant, ...given),
  'java.time.Duration': (...given) => temporalDomain(TEMPORALS.duration, ...given),
};

export const textualDomain: MakeDomain<'textual'> = (type, narrowing, place) =>
  TEXTUAL[type.binaryName as TextualClass](type, narrowing, place);

export const enumDomain: MakeDomain<'enum'> = (type, narrowing, place) => {
  const { constants } = type;
  checkNarrowing(type, narrowing, [], place);
  const line: Line = {
    low: 0n,
    high: BigInt(constants.length - 1),
    positionOf: (value) => BigInt(constants.indexOf(value as string)),
    valueAt: (position) => constants[Number(position)],
  };
  return defineDomain(type, {
    draw: ({ random }) => random.pick(constants),
    complexity: () => 1,
    line: () => line,
    compare: orderOn(line),
    height: () => (constants.length > 0 ? 0 : Infinity),
  });
};
