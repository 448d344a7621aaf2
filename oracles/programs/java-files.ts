// Programs as Java files: all in one, or one each.
import { shippedSources } from '../jvm/compile.js';
import type { Program } from './program.js';

export interface JavaFile {
  readonly name: string;
  readonly text: string;
  /** The program that a line belongs to, counting from 1. */
  programAt(line: number): Program | undefined;
}

/** javac stops after the first top-level class with an error of flow, so such programs are put inside one. */
const NEST = 'Programs';
export const isNested = ({ forecast, isFile }: Program): boolean => forecast === 'flow' && !isFile;

let reporterText: string | undefined;
/** Without its comments, which are for this project's readers. */
const reporter = (): string =>
  (reporterText ??= Object.values(shippedSources('programs/Samebits'))[0].replace(/^ *\/\*\*[^]*?\*\/\s*?\n/gm, ''));

/** Each program is called from a method of its own, so that no method grows too large. */
function mainClass(programs: readonly Program[], className: string): string {
  const runs = programs.map((program) => {
    const { number, readsLocale } = program;
    const name = isNested(program) ? `${NEST}.${program.name}` : program.name;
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

/** Their own imports must be the same. */
function fileOf(className: string, programs: readonly Program[], ...before: string[]): JavaFile {
  const usual = [...new Set(programs.flatMap(({ usualImports }) => usualImports))].sort();
  const [nested, others] = [programs.filter(isNested), programs.filter((program) => !isNested(program))];
  const pieces: (readonly [text: string, owner?: Program])[] = [
    ...[...(programs[0]?.ownImports ?? []), ...usual, ...before].map((text) => [text] as const),
    ...others.map((program) => [program.classes, program] as const),
  ];
  if (nested.length > 0) {
    pieces.push([`class ${NEST} {`], ...nested.map((program) => [`static ${program.classes}`, program] as const), [
      '}',
    ]);
  }
  const owners = pieces.flatMap(([text, owner]) => Array<Program | undefined>(lineCount(text)).fill(owner));
  return {
    name: `${className}.java`,
    text: pieces.map(([text]) => `${text}\n`).join(''),
    programAt: (line) => (programs.length === 1 ? programs[0] : owners[line - 1]),
  };
}

/** The public class comes first, where `java FILE` looks for `main`. */
export function oneFile(programs: readonly Program[], className = 'Main'): JavaFile {
  return fileOf(className, programs, mainClass(programs, className), reporter());
}

export function fileEach(programs: readonly Program[]): JavaFile[] {
  const nested = programs.filter(isNested);
  return [
    ...programs.filter((program) => !isNested(program)).map((program) => fileOf(program.name, [program])),
    ...(nested.length > 0 ? [fileOf(NEST, nested)] : []),
    fileOf('Samebits', [], reporter()),
    fileOf('Main', [], mainClass(programs, 'Main')),
  ];
}
