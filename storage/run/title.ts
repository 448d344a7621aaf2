// A finding's title, from its cause (`symptom`, `symptom:detail`, either with `@regime`) and the traits of its cases.
// It says what was seen. Why is for a diagnosis to say, which has been held to many cases.
import { wordingOf } from './mistakes.js';
import { splitConstructs } from './constructs.js';

const SYMPTOMS: Readonly<Record<string, string>> = {
  'nan-input': 'wrong for NaN',
  saturation: 'wrong where the value is out of range',
  'double-precision': 'wrong result for large values',
  'double-rounding': 'the last bits differ',
  'opposite-sign': 'opposite sign',
  'negative-zero': '−0 where Java gives +0',
  'positive-zero': '+0 where Java gives −0',
  nan: 'NaN where Java gives a number',
  'not-nan': 'a number where Java gives NaN',
  infinite: 'infinite where Java is finite',
  finite: 'finite where Java is infinite',
  zero: 'zero where Java is not',
  scale: 'same value, other scale',
  'last-digit': 'last digit differs',
  'leading-zero': 'the zero before the point differs',
  notation: 'same number, other notation',
  'same-double': 'same number, other digits',
  'letter-case': 'letters in the other case',
  sign: 'sign differs',
  symbols: 'same digits, other symbols',
  empty: 'empty on one side only',
  size: 'another number of elements',
  class: 'a result of another class',
  null: 'null on one side only',
  accepts: 'accepts what javac rejects',
  rejects: 'rejects what javac accepts',
  type: 'result of another type',
  output: 'prints something else',
  'within-spec': 'allowed by Java, but other bits',
  unstable: 'answers differently when asked again',
  'reference-unstable': 'Java answers differently when asked again',
};

/** The symptoms that say so little that a diagnosis takes their place. */
const VAGUE = ['value', 'double-precision', 'double-rounding'];

const REGIMES: Readonly<Record<string, string>> = {
  tie: 'on ties',
  special: 'for NaN or an infinity',
  scientific: 'in scientific notation',
  huge: 'from 1e21 up',
  'negative-seed': 'with a negative seed',
  changed: 'after a setter',
};

function direction(traits: readonly string[]): string {
  const sides = traits.filter((trait) => trait === 'high' || trait === 'low');
  return sides.length === 1 ? sides[0] : 'off';
}

function either(traits: readonly string[]): string {
  return traits.length > 3 ? `${traits.slice(0, 3).join(', ')} or others` : traits.join(' or ');
}

function symptomText(symptom: string, detail: string, traits: readonly string[]): string {
  switch (symptom) {
    case 'off-by-one':
      return direction(traits) === 'off' ? 'off by one' : `1 too ${direction(traits)}`;
    case 'last-bits': {
      const onTies = traits.includes('tie') && !traits.includes('no tie') ? ' on ties' : '';
      return `${traits.includes('several ulps') ? 'some ulps' : '1 ulp'} ${direction(traits)}${onTies}`;
    }
    case 'value':
      return traits.join() === 'high half' ? 'wrong in the high 32 bits' : 'wrong result';
    case 'no-exception':
      return `no ${detail || either(traits)}`;
    case 'exception':
      return `throws ${either(traits)} where Java does not`;
    case 'other-exception':
      return detail ? `${either(traits)} instead of ${detail}` : either(traits);
    case 'invalid':
      return `result is ${detail}`;
    case 'rejects':
      return detail ? `${SYMPTOMS.rejects}: ${detail}` : SYMPTOMS.rejects;
    case 'unverifiable':
      return `its class fails verification (${detail})`;
    case 'crash':
      return `crashes (${either(traits)})`;
    case 'hang':
      return `hangs (${either(traits)})`;
    case 'reference-crash':
      return `the reference crashed (${either(traits)})`;
    case 'reference-hang':
      return `the reference hung (${either(traits)})`;
    case 'part': {
      const symptom = traits.length === 1 && traits[0] !== 'value' ? titleOf(traits[0], []) : undefined;
      return detail
        ? `${detail
            .replace(/^\./, '')
            .replace(/^\[\]$/, 'an element')
            .replace(/^\[\]\./, "an element's ")} ${symptom ? `differs: ${symptom}` : 'differs'}`
        : (symptom ?? 'wrong result');
    }
    case 'object':
      return `returns an object whose ${either(traits)} differs`;
    case 'truth':
      return `${detail} where Java gives ${detail === 'true' ? 'false' : 'true'}`;
    default:
      return Object.hasOwn(SYMPTOMS, symptom) ? SYMPTOMS[symptom] : detail || symptom;
  }
}

export function titleOf(cause: string, traits: readonly string[], mistake?: string): string {
  const { symptom: plain, constructs } = splitConstructs(cause);
  if (constructs.length > 0) return `${titleOf(plain, traits)}, with ${constructs.join(' and ')}`;
  const [, symptom, detail = '', regime] = /^([^:@]*)(?::(.*?))?(?:@([a-z-]+))?$/s.exec(cause) ?? [cause, cause];
  const text = (VAGUE.includes(symptom) && wordingOf(mistake)?.brief) || symptomText(symptom, detail, traits);
  return regime === undefined ? text : `${text}, ${REGIMES[regime] ?? regime}`;
}
