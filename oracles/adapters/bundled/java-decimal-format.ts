import type * as Package from 'java-decimal-format';
import { unsupported } from '../index.js';
import type { Adapter } from '../types.js';

type Format = Package.DecimalFormat;

/** The package formats numbers only. One that is not the long itself would be a fault of the adapter's. */
function asNumber(value: bigint): number {
  return Number.isSafeInteger(Number(value)) ? Number(value) : unsupported('a long beyond 2^53');
}

export function decimalFormatOperations({ DecimalFormat, RoundingMode }: typeof Package): Adapter['ops'] {
  return {
    'new DecimalFormat(String)': (pattern) => new DecimalFormat(pattern),
    'DecimalFormat.format(double)': (format: Format, value) => format.format(value),
    'DecimalFormat.format(long)': (format: Format, value) => format.format(asNumber(value)),
    'DecimalFormat.setRoundingMode(RoundingMode)': (format: Format, mode) => format.setRoundingMode(RoundingMode[mode]),
  };
}
