// Printing and parsing floating-point numbers, against the host's own conversions.
import seedrandom from 'seedrandom';
import { floatFromBits, fromWords } from '../../engine/core/bits.js';
import * as Double17 from '../../engine/lang/jdk17/double.js';
import * as Float17 from '../../engine/lang/jdk17/float.js';
import * as Double from '../../engine/lang/jdk21/double.js';
import * as Float from '../../engine/lang/jdk21/float.js';
import { atMost, race, show, type Figure } from './measure.js';

/** Far more than the host's cache of printed numbers holds. */
const COUNT = 120_000;

/** A third random bits, a third with three decimals, a third in [0, 20). */
function sample(randomBits: (random: seedrandom.PRNG) => number): number[] {
  const random = seedrandom.alea('printing');
  const kinds = [() => randomBits(random), () => Math.round(random() * 1e7) / 1000, () => random.double() * 20];
  return Array.from({ length: COUNT }, (_, index) => kinds[index % kinds.length]());
}

/** Reading a character makes the host finish a string that it has only promised to join. */
const last = (text: string): number => text.charCodeAt(text.length - 1);

export function printing(): Figure[] {
  const doubles = sample((random) => fromWords(random.int32() & ~0x100000, random.int32()));
  const floats = sample((random) => floatFromBits(random.int32() & ~0x800000));
  const numerals = JSON.parse(JSON.stringify(doubles.map(Double.toString))) as string[];
  const [host, newer, older, newerFloat, olderFloat] = race(
    () => doubles.reduce((sum, x) => sum + last(String(x)), 0),
    () => doubles.reduce((sum, x) => sum + last(Double.toString(x)), 0),
    () => doubles.reduce((sum, x) => sum + last(Double17.toString(x)), 0),
    () => floats.reduce((sum, x) => sum + last(Float.toString(x)), 0),
    () => floats.reduce((sum, x) => sum + last(Float17.toString(x)), 0),
  );
  const [hostParse, parse] = race(
    () => numerals.reduce((sum, text) => sum + Number(text), 0),
    () => numerals.reduce((sum, text) => sum + Double.parseDouble(text), 0),
  );
  const perCall = (milliseconds: number): string => show((milliseconds * 1e6) / COUNT, ' ns');
  return [
    atMost('Double.toString, time over String(x)', newer / host, 2, '×'),
    atMost('Double.toString of JDK 17, time over String(x)', older / host, 4, '×'),
    atMost('Double.parseDouble, time over Number(s)', parse / hostParse, 2, '×'),
    { name: 'String(x)', measured: perCall(host) },
    { name: 'Float.toString', measured: perCall(newerFloat) },
    { name: 'Float.toString of JDK 17', measured: perCall(olderFloat) },
  ];
}
