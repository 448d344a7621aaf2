import type { BinaryFormat } from '../../../../engine/core/binary-format.js';
import { scaled } from '../../random/mix.js';

const EDGE_EXPONENTS = [0, -1, -2, 1, 22, 23, 24, 30, 31, 32, 51, 52, 53, 62, 63, 64];
const CHOICES = 1 << 15;

/** Any exponent of the type, but mostly a moderate one or one at an edge. */
function anExponent(bits: number, { tiniestExponent, maxExponent, precision }: BinaryFormat): number {
  const choice = bits >> 3;
  switch (bits & 7) {
    case 0:
      return tiniestExponent + scaled(choice, maxExponent - tiniestExponent + 1);
    case 1:
      return tiniestExponent + scaled(choice, precision + 3);
    case 2:
      // The top of the range, and where a square overflows or underflows.
      return choice & 16 ? maxExponent - (choice & 3) : ((maxExponent >> 1) + (choice & 3) - 1) * (choice & 8 ? 1 : -1);
    case 3:
      return EDGE_EXPONENTS[choice & 15];
    case 4:
      return scaled(choice, 284) - 152;
    case 5:
      return scaled(choice, 16) - 6;
    default:
      return scaled(choice, 100) - 34;
  }
}

const tables = new Map<BinaryFormat, Int16Array>();

/** The exponents to draw from, each as often as it should come. */
export function exponentsOf(format: BinaryFormat): Int16Array {
  let table = tables.get(format);
  if (table === undefined) {
    tables.set(format, (table = new Int16Array(CHOICES).map((_, bits) => anExponent(bits, format))));
  }
  return table;
}
