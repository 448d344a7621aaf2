// Inputs that a person would type: small numbers, prices, a common locale. A user's ranges say what those are for them.

import type { Operation } from '../../engine/catalogue/operation.js';
import { isLink, type PlainContext, type Value } from '../../engine/catalogue/types.js';
import type { Type } from '../../values/model/type.js';
import { floatingText } from '../../values/types/primitive.js';
import { Drawing, type Domain, type DomainPart } from '../generate/domains/domain.js';
import { wholeDomains } from '../generate/domains/domains.js';
import { leavesOf, partsOf, totalComplexity } from '../generate/domains/lists.js';
import type { RandomSource } from '../generate/random/random-source.js';
import type { CaseSource } from '../generate/random/source.js';
import { domainsOf } from '../generate/values.js';
import { mapScalars } from './map-scalars.js';
import { doubleOf, isDecimal, typeNameOf, type Scalar } from './models/difference.js';
import { isOfJdk } from './models/model.js';

/** The most used first. */
export const COMMON_LOCALES = `en-US en-GB de-DE fr-FR es-ES it-IT pt-BR ja-JP zh-CN en-CA fr-CA en-AU en-IN es-MX nl-NL
  de-CH fr-CH de-AT ko-KR pl-PL sv-SE da-DK nb-NO fi-FI pt-PT tr-TR ru-RU id-ID en-ZA he-IL ar-SA ar-EG th-TH`.split(
  /\s+/,
);

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  Locale: COMMON_LOCALES,
  Currency: ['USD', 'EUR', 'GBP', 'JPY', 'CHF', 'CAD'],
  RoundingMode: ['HALF_UP', 'HALF_EVEN', 'DOWN', 'UP', 'FLOOR', 'CEILING', 'HALF_DOWN'],
};
const PATTERNS = ['0.00', '#,##0.00', '#.##', '0.0', '#,###', '0', '000', '0.0%', '0.00E0', '$#,##0.00'];
const TEMPLATES = ['%.2f', '%.1f', '%.0f', '%,.2f', '%8.2f', '%f', '%e', '%d', '%,d', '%05d', '%x', '%s'];
const NUMERALS = [
  '12',
  '-7',
  '250',
  '1.5',
  '19.90',
  '0.10',
  '1,000',
  '007',
  '010',
  '+5',
  ' 42',
  '1e3',
  '12px',
  'abc',
  'True',
  '',
];
/** Where the JDK's operation has objects, an int is a scale, a radix or a count of digits. */
const SETTINGS = [0, 1, 2, 2, 2, 3, 4, 8, 10, 16];
export const TAKES_PATTERN = /^new DecimalFormat\(|Pattern\(/;
const SCALAR = /^(primitive|decimal|bigInteger|string|textual|enum)$/;
/** In a case of one of the JDK's operations. */
const MOST_VALUES = 8;
const MOST_REDRAWN = 40;
const LARGEST = 1e6;
const MOST_PLACES = 4;
/** An example with 0 in it, such as 0 / 0, says less than one with 7. */
const BLANK_COST = 3;

function isPlain({ type, value }: Scalar): boolean {
  if (value === null) return false;
  if (type.kind === 'string')
    return /^[ -~]{0,40}$/.test(value as string) && !/^(?=.*\d)\w{9}|\d{8}|\de[+-]?\d\d/i.test(value as string);
  if (type.kind === 'context') return (value as PlainContext).precision <= 34;
  if (isDecimal(value)) return value.scale >= 0 && value.scale <= MOST_PLACES && Math.abs(doubleOf(value)) <= LARGEST;
  const name = typeNameOf(type);
  if (name === 'char') return (value as number) >= 32 && (value as number) < 127;
  if (name === 'float' || name === 'double')
    return typeof value === 'number' && /^(?!-0\.0$)-?\d{1,6}\.\d{1,4}$/.test(floatingText(name, value));
  return typeof value === 'number' || typeof value === 'bigint' ? Math.abs(Number(value)) <= LARGEST : true;
}

/** Whether the user has said which values it takes. */
function isNarrowed({ domain, value }: DomainPart): boolean {
  if (value === null) return domain.admits(null);
  if (!['primitive', 'decimal', 'bigInteger'].includes(domain.type.kind)) return false;
  const [own, whole] = [domain, wholeDomains.of(domain.type)].map((each) => each.line(value));
  return own?.low !== whole?.low || own?.high !== whole?.high;
}

const isOrdinary = (leaf: DomainPart): boolean =>
  isLink(leaf.value) || isPlain({ type: leaf.domain.type, value: leaf.value }) || isNarrowed(leaf);

export class Everyday {
  readonly isOfJdk: boolean;

  private readonly domains: readonly Domain[];

  constructor(
    private readonly operation: Operation,
    private readonly source?: CaseSource,
  ) {
    this.isOfJdk = isOfJdk(operation);
    this.domains = domainsOf(operation, source);
  }

  holds(args: readonly Value[]): boolean {
    if (!this.isOfJdk) return this.leavesOf(args).every(isOrdinary);
    let [holds, count] = [true, 0];
    mapScalars(this.operation, args, {
      scalar: (value, type, op) => ((holds &&= ++count <= MOST_VALUES && this.isUsual(value, type, op)), value),
      calls: (calls) => ((holds &&= calls.length <= 2), calls),
    });
    return holds;
  }

  /** A case of the same shape, in which this share of the values is drawn anew, and so is each that is not everyday. */
  drawLike(args: readonly Value[], random: RandomSource, share: number): Value[] {
    const drawing = Drawing.everyday(random);
    if (!this.isOfJdk) {
      const leaves = this.leavesOf(args);
      if (leaves.length > MOST_REDRAWN) return this.draw(random);
      return leaves.reduce(
        (drawn: Value[], leaf, at) => {
          const isKept =
            !SCALAR.test(leaf.domain.type.kind) || isLink(leaf.value) || (!random.chance(share) && isOrdinary(leaf));
          // A set may have lost a member to an earlier draw.
          const current = isKept ? undefined : this.leavesOf(drawn)[at];
          return current?.domain === leaf.domain ? (current.replace(leaf.domain.draw(drawing)) as Value[]) : drawn;
        },
        [...args],
      );
    }
    const hasObjects = this.domains.some(({ type }) => type.kind !== 'primitive');
    return mapScalars(this.operation, args, {
      calls: (calls) => calls.slice(0, calls.length > 2 || random.chance(share) ? 1 : 2),
      scalar: (value, type, op) => {
        const choices = this.choicesFor(type, op);
        if (!random.chance(share) && this.isUsual(value, type, op)) return value;
        if (choices || type.kind === 'string') return random.pick(choices ?? NUMERALS);
        if (type.kind === 'context')
          return { precision: random.pick([2, 3, 4, 7, 16]), roundingMode: random.pick(CHOICES.RoundingMode) };
        if (type.name === 'int' && hasObjects) return random.pick(SETTINGS);
        return type.kind === 'primitive' || type.kind === 'decimal' || type.kind === 'bigInteger'
          ? wholeDomains.of(type).draw(drawing)
          : value;
      },
    });
  }

  /** Of a user's method, from nothing. */
  draw(random: RandomSource): Value[] {
    const drawing = Drawing.everyday(random);
    return this.domains.map((domain) => domain.draw(drawing));
  }

  /** Lower for the better example: a short one, in a much used locale. */
  cost(args: readonly Value[]): number {
    let cost = totalComplexity(this.domains, args);
    const count = (value: Value): Value => {
      cost +=
        (this.isOfJdk && value === '') || doubleOf(value) === 0
          ? BLANK_COST
          : Math.max(0, COMMON_LOCALES.indexOf(value as string));
      return value;
    };
    if (this.isOfJdk) mapScalars(this.operation, args, { scalar: count });
    else this.leavesOf(args).forEach(({ value }) => count(value));
    return cost;
  }

  private isUsual(value: Value, type: Type, op: string): boolean {
    return this.choicesFor(type, op)?.includes(value as string) ?? isPlain({ type, value });
  }

  private choicesFor(type: Type, op: string): readonly string[] | undefined {
    if (type.kind !== 'string') return (type.name === 'Locale' && this.source?.locales) || CHOICES[type.name];
    if (TAKES_PATTERN.test(op)) return PATTERNS;
    return op.startsWith('String.format') ? TEMPLATES : undefined;
  }

  private leavesOf(args: readonly Value[]): DomainPart[] {
    return leavesOf(partsOf(this.domains, args));
  }
}
