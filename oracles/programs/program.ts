// A snippet as a plain Java class, which any compiler can be given. Its wrapper adds nothing newer than Java 7, and
// hands what the snippet prints and gives to Samebits.java.
import type { Jdk } from '../../engine/core/jdk.js';
import { packageHas } from '../../engine/snippets/model/library-classes.js';
import { outline, type Outline, type Part } from '../../engine/snippets/syntax/outline.js';
import { tokenize, type Token } from '../../engine/snippets/syntax/tokens.js';
import type { Failure } from '../../values/model/failure.js';
import { MATH_FUNCTIONS } from '../jvm/strict-math.js';
import { compiles, forecast, isRejection, type Forecast } from '../snippets/forecast.js';

export interface Program {
  readonly number: number;
  /** Its class, whose `$run()` runs it. */
  readonly name: string;
  readonly forecast: Forecast;
  /** The JDK's classes that it names, each by itself: a weak compiler may lack the rest of a package. */
  readonly usualImports: readonly string[];
  /** Its other imports, which could change what another program means. */
  readonly ownImports: readonly string[];
  readonly classes: string;
  /** It depends on the default locale, which must be en-US. */
  readonly readsLocale: boolean;
  /** It ends in a call that is taken to have a value, and does not compile if it has none. */
  readonly isGuess: boolean;
  /** It is a whole file, whose classes must stay top-level. */
  readonly isFile: boolean;
  /** Its open bracket or comment would take in the next program, or it lacks an import that another might bring. */
  readonly needsOwnFile: boolean;
}

export interface Wrapping {
  readonly jdk: Jdk;
  /** Has `Math.sin` and its kin call `StrictMath`, for a runtime that cannot be told to compute them so. */
  readonly callsStrictMath: boolean;
}

const USUAL_PACKAGES = ['java.math', 'java.text', 'java.util'];
const OTHER_PACKAGES = ['java.util.function', 'java.util.stream', 'java.util.random', 'java.io'];
const PLAIN_IMPORT = /^import (java\.[a-z.]+)\.(\*|[A-Z]\w*);$/;
const READS_LOCALE = /[fF]ormat|printf|Locale|Currency|to(Upper|Lower)Case|Statistics/;
const PRINTING = /^(print|println|printf|format)$/;
const BRACKETS = ['()', '[]', '{}'];
const APPROXIMATED = new Set<string>(MATH_FUNCTIONS);

/** Only a program that formats gets this, since a target may lack it. What precedes a faulty specifier is printed. */
const FORMATTER = [
  'static class $Formatter extends Samebits {',
  '  static final $Formatter out = new $Formatter();',
  '  $Formatter format(java.util.Locale locale, String pattern, Object... values) {',
  '    StringBuilder text = new StringBuilder();',
  '    try { new java.util.Formatter(text).format(locale, pattern, values); } finally { print(text.toString()); }',
  '    return this;',
  '  }',
  '  $Formatter format(String pattern, Object... values) { return format(java.util.Locale.getDefault(), pattern, values); }',
  '  $Formatter printf(String pattern, Object... values) { return format(pattern, values); }',
  '  $Formatter printf(java.util.Locale locale, String pattern, Object... values) { return format(locale, pattern, values); }',
  '}',
];

/** Why a snippet cannot be put into a class. */
class Unwrappable extends Error {}

function importOf(name: string, packages: readonly string[], jdk: Jdk): string | undefined {
  if (name === 'TimeUnit') return 'import java.util.concurrent.TimeUnit;';
  const home = /^[A-Z]/.test(name) && packages.find((each) => packageHas(each, name, jdk));
  return home ? `import ${home}.${name};` : undefined;
}

function isPlainImport(line: string, jdk: Jdk): boolean {
  const [, home, name] = PLAIN_IMPORT.exec(line) ?? [];
  return [...USUAL_PACKAGES, ...OTHER_PACKAGES].includes(home) && (name === '*' || packageHas(home, name, jdk));
}

/** Whether brackets are left open. A stray closing one would end the wrapper's own. */
function leavesOpen(tokens: readonly Token[]): boolean {
  const depths = BRACKETS.map(([opener, closer]) => {
    const steps = tokens.map(({ text }) => (text === opener ? 1 : text === closer ? -1 : 0));
    let depth = 0;
    const dips = steps.filter((step) => (depth += step) < 0).length > 0;
    if (dips && depth === 0) throw new Unwrappable('its brackets are out of order');
    return depth;
  });
  return depths[2] !== 0 || tokens.some(({ kind, text }) => kind === 'invalid' && /comment|block|escape/.test(text));
}

const inAscii = (text: string): string =>
  text.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

class Writer {
  readonly name: string;
  private formats = false;
  private readonly ownTypes: ReadonlySet<string | undefined>;

  constructor(
    private readonly source: string,
    private readonly parts: Outline,
    number: number,
    private readonly wrapping: Wrapping,
  ) {
    this.name = `Program${number}`;
    this.ownTypes = new Set(parts.isProgram ? parts.members.map(({ name }) => name) : []);
  }

  copy({ tokens, from, to }: Part): string {
    let [text, at] = ['', from];
    tokens.forEach((token, index) => {
      const other = this.standIn(tokens, index);
      if (other !== undefined) [text, at] = [text + this.source.slice(at, token.from) + other, token.to];
    });
    return inAscii(text + this.source.slice(at, to));
  }

  /** The classes of a whole file stay top-level, and so keep their privacy from each other. */
  classes(expected: Forecast): string {
    const { members, statements, isProgram } = this.parts;
    const declared = members.map((member) => (member.isStatic || isProgram ? '' : 'static ') + this.copy(member));
    const body = [...statements.map((statement) => this.copy(statement)), ...this.ending(expected)];
    const run = ['static void $run() throws Throwable {', ...body.map((line) => `  ${line}`), '}'];
    const inside = [...(isProgram ? [] : declared), ...run, ...(this.formats ? FORMATTER : [])].map(
      (line) => `  ${line}`,
    );
    const beside = isProgram ? declared.map((type) => type.replace(/^public\s/, '')) : [];
    return [`class ${this.name} {`, ...inside, '}', ...beside].join('\n');
  }

  private ending(expected: Forecast): string[] {
    const { result, main } = this.parts;
    if (main) {
      if (!/\bstatic\b[\w\s]*\bvoid\s+main\s*\(\s*\w/.test(this.source) || /private[\w\s]*\bmain\b/.test(this.source))
        throw new Unwrappable('its main method is not a static main(String[])');
      const owner = main.className && `${this.ownTypes.size > 0 ? `${this.name}_` : ''}${main.className}.`;
      return [`${owner ?? ''}main(new String[0]);`];
    }
    if (result === undefined) return [];
    const text = this.copy(result);
    if (expected === 'void') return [`${text};`];
    // As an argument, a switch, a conditional or a generic call would take its type from the parameter. `var` or a cast prevents that.
    const has = (pattern: RegExp): boolean => result.tokens.some((token) => pattern.test(token.text));
    const isInferred = has(/^(->|::|\?|Collectors|Comparator)$/) && expected !== 'primitive';
    // javac sorts conditionals before it knows the types of patterns' variables, so even a numeric one is affected.
    const hasBinding = /\binstanceof\s+(final\s+)?[\w.]+(\s*<.*>)?[[\]]*\s+[\w$]/.test(text) && has(/^\?$/);
    if (has(/^switch$/) || hasBinding || (isInferred && expected === 'unknown'))
      return [`var $result = (${text});`, 'Samebits.give($result);'];
    return [isInferred ? `Samebits.give((Object) (${text}));` : `Samebits.give(${text});`];
  }

  private standIn(tokens: readonly Token[], index: number): string | undefined {
    const [name, , member, , method] = tokens.slice(index, index + 5).map(({ text }) => text);
    if (tokens[index].kind !== 'name') return undefined;
    if (this.ownTypes.has(name) && tokens[index - 1]?.text !== '.') return `${this.name}_${name}`;
    if (name === 'System' && (member === 'out' || member === 'exit')) {
      const isPlain = tokens[index - 1]?.text !== '.' && (member === 'exit' || PRINTING.test(method));
      const formats = isPlain && member === 'out' && /^(printf|format)$/.test(method);
      this.formats ||= formats;
      if (isPlain) return formats ? `${this.name}.$Formatter` : 'Samebits';
      throw new Unwrappable(`it uses System.${member} other than to ${member === 'out' ? 'print' : 'exit'}`);
    }
    const isApproximated = name === 'Math' && (APPROXIMATED.has(member) || member === '*');
    return isApproximated && this.wrapping.callsStrictMath ? 'StrictMath' : undefined;
  }
}

function wrap(source: string, number: number, wrapping: Wrapping): Program {
  const [tokens, parts, expected] = [tokenize(source), outline(source), forecast(source, wrapping.jdk)];
  const spills = leavesOpen(tokens);
  const writer = new Writer(source, parts, number, wrapping);
  const last = parts.result?.tokens.map(({ text }) => text).join('') ?? '';
  const isVoid = expected === 'void' || (!compiles(expected) && /^System\.(out|err)\.print.*\)$/s.test(last));
  const imports = parts.imports.map((part) => writer.copy(part));
  // Further classes of the JDK change nothing for a program that imports all it names, so files can pool these.
  const plain = imports.filter((line) => isPlainImport(line, wrapping.jdk));
  const packages = [...plain.map((line) => line.replace(PLAIN_IMPORT, '$1')), ...USUAL_PACKAGES];
  const usual = new Set(tokens.flatMap(({ text }) => importOf(text, packages, wrapping.jdk) ?? []));
  const ownImports = imports.filter((line) => !usual.has(line) && !(plain.includes(line) && line.endsWith('*;')));
  const isImported = (line: string): boolean =>
    ownImports.some((own) => own.endsWith(line.slice(line.lastIndexOf('.'))));
  const needed = tokens.flatMap(({ text }) => importOf(text, OTHER_PACKAGES, wrapping.jdk) ?? []);
  return {
    number,
    name: writer.name,
    forecast: expected,
    usualImports: [...usual].filter((line) => !isImported(line)),
    ownImports,
    classes: writer.classes(isVoid ? 'void' : expected),
    readsLocale: READS_LOCALE.test(source),
    isGuess: expected === 'unknown' && !isVoid && last.endsWith(')'),
    isFile: parts.isProgram,
    needsOwnFile: spills || (isRejection(expected) && needed.some((line) => !usual.has(line))),
  };
}

export function programOf(source: string, number: number, wrapping: Wrapping): Program | Failure {
  try {
    return wrap(source, number, wrapping);
  } catch (error) {
    if (error instanceof Unwrappable) return { kind: 'unsupported', name: `not made into a class: ${error.message}` };
    throw error;
  }
}

export const isProgram = (program: Program | Failure): program is Program => 'classes' in program;

/** Text with the wrappers' names taken out of class names, since the snippet has none of them. */
export function withoutWrappers(text: string): string {
  return text.replace(/\bProgram(\d+|s)[$._](?!java\b)/g, '').replace(/\bProgram\d+\b/g, 'Program');
}
