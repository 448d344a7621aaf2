// DecimalFormat, NumberFormat and ParsePosition.
import { asLong } from '../core/arguments.js';
import type { JavaDecimalFormatSymbols } from '../text/decimal-format-symbols.js';
import type { JavaNumberFormat } from '../text/number-format.js';
import { ParsePosition } from '../text/parse/parse-position.js';
import type { Section } from './java-class.js';
import { construction, type Details, instanceMethod, staticMethod } from './operation.js';
import { method, probesOf, property } from './text-methods.js';
import { using } from './text-profiles.js';

const patterns = { inputs: 'number-pattern' };
const calls = { inputs: 'setter-or-getter' };
const pairs = { inputs: 'equal-or-nearly' };

/** Every class of format declares these, so that a port can offer any. */
export function formatOperations<Owner extends string>(owner: Owner, formatting: Details, parsing: Details) {
  const formatLong = (format: JavaNumberFormat, value: bigint) => format.format(asLong(value));
  return [
    instanceMethod(
      `${owner}.format(double)`,
      'String',
      (format: JavaNumberFormat, x: number) => format.format(x),
      formatting,
    ),
    instanceMethod(`${owner}.format(long)`, 'String', formatLong, formatting),
    method(`${owner}.format(Object)`, 'String', formatting),
    method(`${owner}.parse(String)`, 'Number', { ...parsing, throws: 'ParseException' }),
    method(`${owner}.parse(String,ParsePosition)`, 'Number', { ...parsing, reveals: [2] }),
    method(`${owner}.parseObject(String)`, 'Object', { ...parsing, throws: 'ParseException' }),
    method(`${owner}.parseObject(String,ParsePosition)`, 'Object', { ...parsing, reveals: [2] }),
    ...property(owner, 'MinimumIntegerDigits', 'int', calls),
    ...property(owner, 'MaximumIntegerDigits', 'int', calls),
    ...property(owner, 'MinimumFractionDigits', 'int', calls),
    ...property(owner, 'MaximumFractionDigits', 'int', calls),
    ...property(owner, 'GroupingUsed', 'boolean', calls),
    ...property(owner, 'ParseIntegerOnly', 'boolean', calls),
    ...property(owner, 'Strict', 'boolean', { ...calls, since: 23 }),
    ...property(owner, 'RoundingMode', 'RoundingMode', calls),
  ];
}

/** Cases for NumberFormat start from a locale's instance, which is a DecimalFormat. */
function sharedOperations<Owner extends 'NumberFormat' | 'DecimalFormat'>(owner: Owner) {
  return [
    ...formatOperations(owner, { inputs: 'format-number' }, { inputs: 'parse-number' }),
    ...property(owner, 'Currency', 'Currency', calls),
    method(`${owner}.clone()`, 'Object'),
    method(`${owner}.equals(Object)`, 'boolean', pairs),
    method(`${owner}.hashCode()`, 'int'),
  ];
}

function factory<Style extends '' | 'Number' | 'Integer' | 'Percent' | 'Currency'>(style: Style) {
  const create = using(({ NumberFormat }) => NumberFormat[`get${style}Instance`]);
  return [
    staticMethod(`NumberFormat.get${style}Instance()`, 'NumberFormat', create),
    staticMethod(`NumberFormat.get${style}Instance(Locale)`, 'NumberFormat', create),
  ];
}

/** Every setting shows in one of these, or in what the format makes of a few numbers. */
export function formatProbes(owner: string) {
  const getters =
    'getMinimumIntegerDigits getMaximumIntegerDigits getMinimumFractionDigits getMaximumFractionDigits ' +
    'isGroupingUsed isParseIntegerOnly getRoundingMode getCurrency';
  const numbers = [1234567.125, -0.5].map((x) => ({ op: `${owner}.format(double)`, args: [x] }));
  return [...probesOf(owner, getters), ...numbers];
}

const decimalFormatProbes = [
  ...formatProbes('DecimalFormat'),
  ...probesOf(
    'DecimalFormat',
    'getPositivePrefix getPositiveSuffix getNegativePrefix getNegativeSuffix getMultiplier getGroupingSize ' +
      'isDecimalSeparatorAlwaysShown isParseBigDecimal',
  ),
];

const create = using(
  ({ DecimalFormat }) =>
    (pattern?: string, symbols?: JavaDecimalFormatSymbols) =>
      new DecimalFormat(pattern, symbols),
);

export const formatsSection = {
  classes: [
    { name: 'NumberFormat', package: 'java.text', probes: formatProbes('NumberFormat') },
    { name: 'DecimalFormat', package: 'java.text', extends: 'NumberFormat', probes: decimalFormatProbes },
    { name: 'ParsePosition', package: 'java.text', probes: probesOf('ParsePosition', 'getIndex getErrorIndex') },
  ],
  operations: [
    ...factory(''),
    ...factory('Number'),
    ...factory('Integer'),
    ...factory('Percent'),
    ...factory('Currency'),
    ...sharedOperations('NumberFormat'),

    construction('new DecimalFormat()', 'DecimalFormat', create),
    construction('new DecimalFormat(String)', 'DecimalFormat', create, patterns),
    construction('new DecimalFormat(String,DecimalFormatSymbols)', 'DecimalFormat', create, patterns),
    ...sharedOperations('DecimalFormat'),
    method('DecimalFormat.applyPattern(String)', 'void', calls),
    method('DecimalFormat.applyLocalizedPattern(String)', 'void', { inputs: 'localized-pattern' }),
    method('DecimalFormat.toPattern()', 'String', { inputs: 'short-pattern' }),
    method('DecimalFormat.toLocalizedPattern()', 'String', { inputs: 'short-pattern' }),
    ...property('DecimalFormat', 'DecimalFormatSymbols', 'DecimalFormatSymbols', calls),
    ...property('DecimalFormat', 'PositivePrefix', 'String', calls),
    ...property('DecimalFormat', 'PositiveSuffix', 'String', calls),
    ...property('DecimalFormat', 'NegativePrefix', 'String', calls),
    ...property('DecimalFormat', 'NegativeSuffix', 'String', calls),
    ...property('DecimalFormat', 'Multiplier', 'int', calls),
    ...property('DecimalFormat', 'GroupingSize', 'int', calls),
    ...property('DecimalFormat', 'DecimalSeparatorAlwaysShown', 'boolean', calls),
    ...property('DecimalFormat', 'ParseBigDecimal', 'boolean', calls),

    construction('new ParsePosition(int)', 'ParsePosition', (index: number) => new ParsePosition(index)),
    ...property('ParsePosition', 'Index', 'int'),
    ...property('ParsePosition', 'ErrorIndex', 'int'),
    method('ParsePosition.equals(Object)', 'boolean', pairs),
    method('ParsePosition.hashCode()', 'int'),
    method('ParsePosition.toString()', 'String'),
  ],
  constants: [],
} satisfies Section;
