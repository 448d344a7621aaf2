// Programs as Java files: all in one, or one each.
import { shippedSources } from '../jvm/compile.js';
import type { Program } from './program.js';

export interface JavaFile {
  readonly name: string;
  readonly text: string;
  /** The program that a line belongs to, counting from 1. */
  programAt(line: number): Program | undefined;
}

const FORMATTING = ['printf', 'format'].flatMap((name) => [
  `  Samebits ${name}(String pattern, Object... values) { return ${name}(java.util.Locale.getDefault(), pattern, values); }`,
  // What comes before a faulty specifier is printed, so the formatter writes to a buffer that outlives it.
  `  Samebits ${name}(java.util.Locale locale, String pattern, Object... values) {`,
  '    StringBuilder text = new StringBuilder();',
  '    try { new java.util.Formatter(text).format(locale, pattern, values); } finally { print(text.toString()); }',
  '    return this;',
  '  }',
]);

let reporter: string | undefined;

/** A runtime may lack formatting, so only the programs that ask for it get it. */
function reporterFor(programs: readonly Program[]): string {
  reporter ??= Object.values(shippedSources('programs/Samebits'))[0];
  const formats = programs.some(({ classes }) => /Samebits\W+out\W+(printf|format)\b/.test(classes));
  return formats ? reporter.replace(/\}\s*$/, `\n${FORMATTING.join('\n')}\n}\n`) : reporter;
}

/** Each program is called from a method of its own, so that no method grows too large. */
function mainClass(programs: readonly Program[], className: string): string {
  const runs = programs.map(({ name, number, readsLocale }) => {
    const locale = readsLocale ? ' java.util.Locale.setDefault(java.util.Locale.US);' : '';
    const run = `try { ${name}.$run(); } catch (Throwable thrown) { Samebits.threw(thrown); }`;
    return `  static void run${number}() { Samebits.begin(${number});${locale} ${run} Samebits.end(); }`;
  });
  const calls = programs.map(({ number }) => `    run${number}();`);
  return [
    `public class ${className} {`,
    '  public static void main(String[] args) {',
    ...calls,
    '  }',
    ...runs,
    '}',
  ].join('\n');
}

const lineCount = (text: string): number => text.split(/\r\n?|\n/).length;

/** Their own imports must be the same. The public class comes first, where `java FILE` looks for `main`. */
export function oneFile(programs: readonly Program[], className = 'Main'): JavaFile {
  const ownImports = programs[0].ownImports;
  const usual = [...new Set(programs.flatMap(({ usualImports }) => usualImports))].sort();
  const head = [...ownImports, ...usual, mainClass(programs, className), reporterFor(programs)].join('\n');
  let lines = lineCount(head);
  const starts = programs.map(({ classes }) => (lines += lineCount(classes)) - lineCount(classes) + 1);
  return {
    name: `${className}.java`,
    text: `${[head, ...programs.map(({ classes }) => classes)].join('\n')}\n`,
    programAt: (line) => programs[starts.findLastIndex((start) => start <= line)],
  };
}

export function fileEach(programs: readonly Program[]): JavaFile[] {
  const file = (name: string, text: string, program?: Program): JavaFile => ({
    name: `${name}.java`,
    text: `${text}\n`,
    programAt: () => program,
  });
  return [
    ...programs.map((each) =>
      file(each.name, [...each.ownImports, ...each.usualImports, each.classes].join('\n'), each),
    ),
    file('Samebits', reporterFor(programs)),
    file('Main', mainClass(programs, 'Main')),
  ];
}
