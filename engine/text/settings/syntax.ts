import type { NumberSymbols } from '../locale/tables.js';

/** The characters that mean something in a pattern. A localized pattern takes them from the format's symbols. */
export type Syntax = Pick<
  NumberSymbols,
  | 'zeroDigit'
  | 'digit'
  | 'groupingSeparator'
  | 'decimalSeparator'
  | 'patternSeparator'
  | 'exponentSeparator'
  | 'minusText'
  | 'percentText'
  | 'perMillText'
>;

export const STANDARD_SYNTAX: Syntax = {
  zeroDigit: '0',
  digit: '#',
  groupingSeparator: ',',
  decimalSeparator: '.',
  patternSeparator: ';',
  exponentSeparator: 'E',
  minusText: '-',
  percentText: '%',
  perMillText: '‰',
};

/** The syntax of `applyLocalizedPattern`, which knows the signs only without their direction marks. */
export function localizedSyntax(symbols: NumberSymbols): Syntax {
  return { ...symbols, minusText: symbols.minusSign, percentText: symbols.percent, perMillText: symbols.perMill };
}
