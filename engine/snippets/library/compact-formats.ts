// The factories of compact formats. The catalogue has one for each style, where Java takes the style as an argument.
import { type Operation, staticMethod } from '../../catalogue/operation.js';
import type { Machine } from '../machine/machine.js';
import type { Instance } from '../machine/values.js';

export function compactFormatOperations(): Operation[] {
  const instance = (machine: Machine, locale: unknown, style: string): unknown =>
    machine.engine(`CompactNumberFormat.${style.toLowerCase()}Instance(Locale)`)(locale);
  return [
    staticMethod('NumberFormat.getCompactNumberInstance()', 'NumberFormat', function (this: Machine) {
      return instance(this, this.invoke('Locale', 'forLanguageTag(String)', 'en-US'), 'SHORT');
    }),
    staticMethod(
      'NumberFormat.getCompactNumberInstance(Locale,NumberFormat.Style)',
      'NumberFormat',
      function (this: Machine, locale: unknown, style: Instance | null) {
        return instance(this, this.nonNull(locale), this.nonNull(style).enumName);
      },
    ),
  ];
}
