// The everyday methods of strings and characters. They are not numeric, so only snippets use this section: it is
// neither fuzzed operation by operation nor listed by `ops`.
import { StringIndexOutOfBoundsException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { UserError } from '../../support/user-error.js';
import * as regex from '../strings/regex.js';
import { StringBuilder } from '../strings/string-builder.js';
import * as text from '../strings/text.js';
import { findOperation } from './index.js';
import type { Section } from './java-class.js';
import { construction, instanceMethod, type Operation, perJdk, staticMethod } from './operation.js';

const PRINTABLE = ['boolean', 'char', 'int', 'long', 'float', 'double', 'char[]', 'Object'];

function printer(type: string, jdk: Jdk): (value: never) => string {
  if (type === 'char') return (code: number) => String.fromCharCode(code);
  if (type === 'char[]') return (chars: number[]) => text.fromChars(chars);
  if (type !== 'float' && type !== 'double') return (value: unknown) => String(value);
  const operation = findOperation(type === 'float' ? 'Float.toString(float)' : 'Double.toString(double)') as Operation;
  return operation.engine(jdk) as (value: number) => string;
}

/** Java's search methods throw on null where JavaScript's would look for the word. */
const given = <T>(value: T): T => (value as object).valueOf() as T;

function searches(owner: string, sought: string): Operation[] {
  return ['', ',int'].flatMap((from) => [
    instanceMethod(`${owner}.indexOf(${sought}${from})`, 'int', (s: object, part: string, start?: number) =>
      text.indexOf(String(s), given(part), start),
    ),
    instanceMethod(`${owner}.lastIndexOf(${sought}${from})`, 'int', (s: object, part: string, start?: number) =>
      text.lastIndexOf(String(s), given(part), start),
    ),
  ]);
}

function changeCase(s: string, to: 'toUpperCase' | 'toLowerCase', locale: unknown = 'en'): string {
  if (/^(tr|az|lt)/.test(String(given(locale)))) throw new UserError(`the case rules of the locale ${locale}`);
  return text.inStableScripts(s)[to]();
}

const join = (separator: string, parts: unknown[]): string => parts.map(String).join(given(separator));
const slice = perJdk(
  (jdk) =>
    (s: string, start: number, end = s.length) =>
      text.substring(s, start, end, jdk),
);

const stringOperations = [
  construction('new String()', 'String', () => ''),
  ...['String', 'StringBuilder', 'StringBuffer'].map((type) =>
    construction(`new String(${type})`, 'String', (value: object) => value.toString()),
  ),
  construction('new String(char[])', 'String', text.fromChars),
  construction('new String(char[],int,int)', 'String', text.fromChars),
  ...PRINTABLE.map((type) =>
    staticMethod(
      `String.valueOf(${type})`,
      'String',
      perJdk((jdk) => printer(type, jdk)),
    ),
  ),
  staticMethod('String.valueOf(char[],int,int)', 'String', text.fromChars),
  staticMethod('String.copyValueOf(char[])', 'String', text.fromChars),
  staticMethod('String.join(CharSequence,CharSequence...)', 'String', join),
  instanceMethod('String.length()', 'int', (s: string) => s.length),
  instanceMethod('String.isEmpty()', 'boolean', (s: string) => s === ''),
  instanceMethod('String.isBlank()', 'boolean', (s: string) => text.strip(s, text.isWhitespace, 'start') === ''),
  instanceMethod(
    'String.charAt(int)',
    'char',
    perJdk((jdk) => (s: string, index: number) => text.charAt(s, index, jdk)),
  ),
  instanceMethod('String.codePointAt(int)', 'int', (s: string, index: number) => s.codePointAt(index) ?? outOfBounds()),
  instanceMethod('String.substring(int)', 'String', slice),
  instanceMethod('String.substring(int,int)', 'String', slice),
  instanceMethod('String.subSequence(int,int)', 'CharSequence', slice),
  instanceMethod('String.toCharArray()', 'char[]', (s: string) => s.split('').map((unit) => unit.charCodeAt(0))),
  instanceMethod('String.toString()', 'String', (s: string) => s),
  instanceMethod('String.equals(Object)', 'boolean', (s: string, other: unknown) => s === other),
  instanceMethod('String.contentEquals(CharSequence)', 'boolean', (s: string, other: string) => s === given(other)),
  instanceMethod('String.equalsIgnoreCase(String)', 'boolean', (s: string, other: string | null) => {
    return s === other || (other !== null && text.foldCase(s) === text.foldCase(other));
  }),
  instanceMethod('String.compareTo(String)', 'int', text.compare),
  instanceMethod('String.compareToIgnoreCase(String)', 'int', (a: string, b: string) =>
    text.compare(text.foldCase(a), text.foldCase(b)),
  ),
  instanceMethod('String.contains(CharSequence)', 'boolean', (s: string, part: string) => s.includes(given(part))),
  instanceMethod('String.startsWith(String)', 'boolean', (s: string, part: string) => s.startsWith(given(part))),
  instanceMethod('String.startsWith(String,int)', 'boolean', (s: string, part: string, from: number) => {
    return from >= 0 && from <= s.length && s.startsWith(given(part), from);
  }),
  instanceMethod('String.endsWith(String)', 'boolean', (s: string, part: string) => s.endsWith(given(part))),
  ...searches('String', 'String'),
  ...searches('String', 'int'),
  instanceMethod('String.concat(String)', 'String', (s: string, other: string) => s + given(other)),
  instanceMethod('String.repeat(int)', 'String', text.repeat),
  instanceMethod('String.trim()', 'String', (s: string) => text.strip(s, (code) => code <= 0x20, 'both')),
  instanceMethod('String.strip()', 'String', (s: string) => text.strip(s, text.isWhitespace, 'both')),
  instanceMethod('String.stripLeading()', 'String', (s: string) => text.strip(s, text.isWhitespace, 'start')),
  instanceMethod('String.stripTrailing()', 'String', (s: string) => text.strip(s, text.isWhitespace, 'end')),
  ...(['toUpperCase', 'toLowerCase'] as const).flatMap((to) =>
    ['', 'Locale'].map((param) =>
      instanceMethod(`String.${to}(${param})`, 'String', (s: string, locale?: unknown) => changeCase(s, to, locale)),
    ),
  ),
  instanceMethod('String.replace(char,char)', 'String', (s: string, old: number, fresh: number) =>
    s.replaceAll(String.fromCharCode(old), () => String.fromCharCode(fresh)),
  ),
  instanceMethod('String.replace(CharSequence,CharSequence)', 'String', (s: string, old: string, fresh: string) =>
    s.replaceAll(given(old), given(fresh).replaceAll('$', '$$$$')),
  ),
  instanceMethod('String.replaceAll(String,String)', 'String', (s: string, pattern: string, fresh: string) =>
    regex.replace(s, pattern, fresh, Infinity),
  ),
  instanceMethod('String.replaceFirst(String,String)', 'String', (s: string, pattern: string, fresh: string) =>
    regex.replace(s, pattern, fresh, 1),
  ),
  instanceMethod('String.matches(String)', 'boolean', regex.matches),
  instanceMethod('String.split(String)', 'String[]', regex.split),
  instanceMethod('String.split(String,int)', 'String[]', regex.split),
];

function outOfBounds(): never {
  throw new StringIndexOutOfBoundsException();
}

function sequenceOperations(owner: string): Operation[] {
  return [
    instanceMethod(`${owner}.length()`, 'int', (s: object) => String(s).length),
    instanceMethod(`${owner}.isEmpty()`, 'boolean', (s: object) => String(s) === ''),
    instanceMethod(`${owner}.toString()`, 'String', (s: object) => String(s)),
    instanceMethod(`${owner}.charAt(int)`, 'char', (s: object, index: number) =>
      (String(s)[index] ?? outOfBounds()).charCodeAt(0),
    ),
  ];
}

function builderOperations(owner: string): Operation[] {
  const part = ({ text: s }: StringBuilder, start: number, end = s.length): string =>
    start >= 0 && start <= end && end <= s.length ? s.slice(start, end) : outOfBounds();
  const insertions = [...PRINTABLE, 'String', 'CharSequence', 'StringBuffer'].flatMap((type) => [
    instanceMethod(
      `${owner}.append(${type})`,
      owner,
      perJdk((jdk) => {
        const print = printer(type, jdk);
        return (builder: StringBuilder, value: never) => builder.append(print(value));
      }),
    ),
    instanceMethod(
      `${owner}.insert(int,${type})`,
      owner,
      perJdk((jdk) => {
        const print = printer(type, jdk);
        return (builder: StringBuilder, at: number, value: never) => builder.replace(at, at, print(value));
      }),
    ),
  ]);
  return [
    ...insertions.filter(({ id }) => !id.endsWith('insert(int,StringBuffer)')),
    ...sequenceOperations(owner),
    ...searches(owner, 'String'),
    construction(`new ${owner}()`, owner, () => new StringBuilder(owner, '')),
    construction(`new ${owner}(int)`, owner, (capacity: number) => StringBuilder.withCapacity(owner, capacity)),
    construction(`new ${owner}(String)`, owner, (s: string) => new StringBuilder(owner, given(s))),
    construction(`new ${owner}(CharSequence)`, owner, (s: string) => new StringBuilder(owner, given(s))),
    instanceMethod(`${owner}.appendCodePoint(int)`, owner, (b: StringBuilder, code: number) =>
      b.append(text.fromCodePoint(code)),
    ),
    instanceMethod(`${owner}.reverse()`, owner, (b: StringBuilder) => b.reverse()),
    instanceMethod(`${owner}.delete(int,int)`, owner, (b: StringBuilder, start: number, end: number) =>
      b.replace(start, end, ''),
    ),
    instanceMethod(`${owner}.deleteCharAt(int)`, owner, (b: StringBuilder, index: number) => b.replaceChar(index, '')),
    instanceMethod(
      `${owner}.replace(int,int,String)`,
      owner,
      (b: StringBuilder, start: number, end: number, s: string) => b.replace(start, end, given(s)),
    ),
    instanceMethod(`${owner}.setCharAt(int,char)`, 'void', (b: StringBuilder, index: number, code: number) =>
      b.replaceChar(index, String.fromCharCode(code)),
    ),
    instanceMethod(`${owner}.setLength(int)`, 'void', (b: StringBuilder, length: number) => b.setLength(length)),
    instanceMethod(`${owner}.substring(int)`, 'String', part),
    instanceMethod(`${owner}.substring(int,int)`, 'String', part),
    instanceMethod(`${owner}.compareTo(${owner})`, 'int', (a: StringBuilder, b: StringBuilder) =>
      text.compare(a.text, b.text),
    ),
  ];
}

const CHARACTER_CLASSES = {
  isLetter: 'L',
  isAlphabetic: 'Alphabetic',
  isUpperCase: 'Uppercase',
  isLowerCase: 'Lowercase',
  isSpaceChar: 'Z',
};

function isInClass(code: number, ...properties: string[]): boolean {
  const pattern = new RegExp(properties.map((property) => `\\p{${property}}`).join('|'), 'u');
  return code >= 0 && code <= 0x10ffff && pattern.test(text.inStableScripts(String.fromCodePoint(code)));
}

function characterOperations(type: string): Operation[] {
  const classes = Object.entries(CHARACTER_CLASSES).filter(([name]) => type === 'int' || name !== 'isAlphabetic');
  return [
    ...classes.map(([name, property]) =>
      staticMethod(`Character.${name}(${type})`, 'boolean', (code: number) => isInClass(code, property)),
    ),
    staticMethod(`Character.isLetterOrDigit(${type})`, 'boolean', (code: number) => isInClass(code, 'L', 'Nd')),
    staticMethod(`Character.isWhitespace(${type})`, 'boolean', (code: number) => code >= 0 && text.isWhitespace(code)),
    staticMethod(`Character.toString(${type})`, 'String', text.fromCodePoint),
    ...(['toUpperCase', 'toLowerCase'] as const).map((to) =>
      staticMethod(`Character.${to}(${type})`, type, (code: number) =>
        code < 0 || code > 0x10ffff ? code : text.changeCase(code, to),
      ),
    ),
  ];
}

export const stringSection: Section = {
  classes: [],
  constants: [],
  operations: [
    ...stringOperations,
    ...sequenceOperations('CharSequence'),
    ...['StringBuilder', 'StringBuffer'].flatMap(builderOperations),
    ...['char', 'int'].flatMap(characterOperations),
  ],
};
