// CompactNumberFormat. Its factory takes a nested enum and returns a NumberFormat, so each style has an id of its own.
import type { CompactStyle } from '../text/compact-number-format.js';
import type { JavaLocale } from '../text/locale/locale.js';
import type { Section } from './java-class.js';
import { formatProbes, formatOperations } from './number-formats.js';
import { staticMethod } from './operation.js';
import { method, probesOf, property } from './text-methods.js';
import { using } from './text-profiles.js';

const owner = 'CompactNumberFormat';
const calls = { inputs: 'setter-or-getter' };

function factory<Name extends string>(name: Name, style: CompactStyle) {
  return staticMethod(
    `${owner}.${name}(Locale)`,
    owner,
    using(
      ({ NumberFormat }) =>
        (locale: JavaLocale) =>
          NumberFormat.getCompactNumberInstance(locale, style),
    ),
    {
      java: `((java.text.${owner}) java.text.NumberFormat.getCompactNumberInstance($0, java.text.NumberFormat.Style.${style}))`,
    },
  );
}

const probes = [
  ...formatProbes(owner).filter(({ op }) => !op.includes('Currency')),
  ...probesOf(owner, 'getGroupingSize isParseBigDecimal'),
];

export const compactSection = {
  classes: [{ name: owner, package: 'java.text', extends: 'NumberFormat', probes }],
  operations: [
    factory('shortInstance', 'SHORT'),
    factory('longInstance', 'LONG'),
    ...formatOperations(owner, { inputs: 'format-compact' }, { inputs: 'parse-compact' }),
    method(`${owner}.clone()`, 'Object'),
    method(`${owner}.equals(Object)`, 'boolean', { inputs: 'equal-or-nearly' }),
    ...property(owner, 'GroupingSize', 'int', calls),
    ...property(owner, 'ParseBigDecimal', 'boolean', calls),
  ],
  constants: [],
} satisfies Section;
