import { parseArgs } from 'node:util';
import { NEWEST_JDK } from '../../../engine/core/jdk.js';
import { MATH_MODES, type MathMode } from '../../../engine/math/hotspot.js';
import { UserError } from '../../../support/user-error.js';
import { DEFAULT_LIMITS, type Limits } from '../../../engine/snippets/outcome/limits.js';
import { asJson, asText, isSame } from '../../snippets/eval/describe.js';
import { answerInEngine } from '../../snippets/eval/engine.js';
import { readSnippets } from '../../snippets/eval/input.js';
import { defineCommand } from '../command.js';
import { parseCount, parseJdk, parseJvmArg, parseSeconds, parseText } from '../flag-values.js';
import { listFlag, valueFlag } from '../value-flag.js';

const TAKES_VALUE = /^--(lines|jdk|math|java|jvm-arg|limit)$/;
const FLAG = /^(-h$|--[a-z][a-z-]+(=|$))/;
const [SWITCH, TEXT] = [{ type: 'boolean' }, { type: 'string' }] as const;
const PLAIN_FLAGS = { 'no-jvm': SWITCH, json: SWITCH, explain: SWITCH, jdk: TEXT, math: TEXT, lines: TEXT };

function parseMath(text: string): MathMode {
  const mode = MATH_MODES.find((known) => known === text);
  if (mode === undefined) throw new UserError(`--math takes ${MATH_MODES.join(' or ')}, not "${text}".`);
  return mode;
}

function parseLimits(settings: readonly string[]): Partial<Limits> {
  const entries = settings.map((setting) => {
    const [, name = '', value] = /^(\w+)=(.*)$/.exec(setting) ?? [];
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      const names = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new UserError(`--limit takes NAME=VALUE, where NAME is one of ${names}; not "${setting}".`);
    }
    return [name, (name === 'seconds' ? parseSeconds : parseCount)(value, `limit ${name}`)];
  });
  return Object.fromEntries(entries) as Partial<Limits>;
}

export default defineCommand({
  // A snippet such as `-7 / 2` would be read as flags, and one such as `"a"` would lose its quotes.
  isVerbatim: (word, previous) => !FLAG.test(word) && !TAKES_VALUE.test(previous),

  flags: (parser) =>
    parser
      .positional('snippet', { type: 'string', describe: 'Java source, or a .java file (default: standard input)' })
      .options({
        lines: valueFlag('lines', 'A file with one snippet a line, or - for standard input', parseText),
        explain: { type: 'boolean', describe: 'Show each step: its type, its conversions and what it lost' },
        jvm: { type: 'boolean', default: true, describe: 'Also run it on a JVM, with your rights; --no-jvm does not' },
        java: valueFlag('java', "That JVM's home (default: JAVA_HOME, else PATH)", parseText),
        jdk: valueFlag('jdk', "The JDK that the engine follows (default: the JVM's, else the newest)", parseJdk),
        'jvm-arg': listFlag('jvm-arg', 'An option for that JVM', parseJvmArg),
        math: valueFlag(
          'math',
          'Math.pow and its kin: strict, as StrictMath (default), or nearest, nearly as on an x86-64 JVM',
          parseMath,
        ),
        json: { type: 'boolean', describe: 'Print one object a line' },
        limit: {
          type: 'string',
          array: true,
          nargs: 1,
          describe: 'NAME=VALUE: change a limit; repeatable',
          defaultDescription: Object.entries(DEFAULT_LIMITS)
            .map((entry) => entry.join('='))
            .join(' '),
        },
      })
      .example('$0 eval "0.1 + 0.2" --explain', 'See why Java answers as it does')
      .example('$0 eval Main.java --limit seconds=60', 'Run a whole program on both sides')
      .example('$0 eval --lines cases.txt --no-jvm --json', 'Answer many snippets, for a script'),

  plainFlags(args) {
    try {
      const { 'no-jvm': noJvm, jdk, math, ...rest } = parseArgs({ args, options: PLAIN_FLAGS }).values;
      return rest.lines === ''
        ? undefined
        : {
            ...rest,
            jvm: !noJvm,
            jdk: jdk === undefined ? jdk : parseJdk(jdk, 'jdk'),
            math: math === undefined ? math : parseMath(math),
          };
    } catch {
      return undefined;
    }
  },

  async run({ lines, explain: explains, jvm: wantsJvm, java, jvmArg, jdk, math, json, limit = [] }, words) {
    const limits = parseLimits(limit);
    const sources = await readSnippets(words, lines);
    const side = wantsJvm || java !== undefined ? await import('../../snippets/eval/jvm.js') : undefined;
    const installed = await side?.jdkBeside(java, jvmArg, wantsJvm ? jdk : undefined);
    const jvm = wantsJvm && side && installed ? new side.JvmBeside(installed, limits) : undefined;
    const options = { jdk: jdk ?? installed?.profile ?? NEWEST_JDK, math, limits };

    try {
      await jvm?.begin(sources);
      let differs = false;
      for (const [row, source] of sources.entries()) {
        const half = { source, engine: await answerInEngine({ source, options, explains }) };
        const withStrictMath = (): ReturnType<typeof answerInEngine> =>
          answerInEngine({ source, options: { jdk: options.jdk, limits } });
        const comparison = (await jvm?.complete(row, half, withStrictMath)) ?? half;
        console.log(json ? asJson(comparison) : asText(comparison, lines !== undefined));
        differs ||= isSame(comparison) === false;
      }
      return differs ? 1 : 0;
    } finally {
      await jvm?.close();
    }
  },
});
