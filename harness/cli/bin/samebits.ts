#!/usr/bin/env node
import { UserError } from '../../../support/user-error.js';
import { samebitsVersion } from '../../../support/version.js';
import type { Command, ExitStatus } from '../command.js';
import { withdrawAfterFailure, type ReportFlags } from '../failed-report.js';
import { commands } from '../commands/index.js';

const EPILOGUE = 'Exit status: 0 nothing new found; 1 a new finding; 2 the job could not be done.';

/** As they were typed, so that they are known even if one of them is refused. */
let reportFlags: ReportFlags | undefined;

function setAside(args: string[], { isVerbatim }: Partial<Command> = {}): { parsed: string[]; verbatim: string[] } {
  if (isVerbatim === undefined) return { parsed: args, verbatim: [] };
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isAside = (word: string, at: number): boolean => at > 0 && isVerbatim(word, args[at - 1]);
  return {
    parsed: args.slice(0, end).filter((word, at) => !isAside(word, at)),
    verbatim: [...args.slice(0, end).filter(isAside), ...args.slice(end + 1)],
  };
}

async function main(args: string[]): Promise<ExitStatus> {
  const chosen = commands.find(({ usage }) => usage.split(' ')[0] === args[0]);
  const help = `samebits ${chosen ? `${args[0]} ` : ''}--help`;
  let status: ExitStatus = 0;
  const loaded = (await chosen?.load())?.default;
  const { parsed, verbatim } = setAside(args, loaded);
  const plain = loaded?.plainFlags?.(parsed.slice(1));
  if (loaded && plain) return loaded.run({ ...plain, _: [], $0: 'samebits' }, verbatim);
  const { default: yargs } = await import('yargs');
  const parser = yargs(parsed)
    .scriptName('samebits')
    .locale('en')
    .usage('Tells you whether code gives the same numbers as Java, bit for bit.\n\n$0 <command> [flags]')
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
      'greedy-arrays': false,
      // The operation `-double` is a value, not a flag.
      'nargs-eats-options': true,
    })
    .version(samebitsVersion())
    .alias('help', 'h')
    .wrap(Math.min(120, process.stdout.columns ?? 120))
    .epilogue(EPILOGUE)
    .demandCommand(1, 'Name a command')
    .recommendCommands()
    .strict()
    .middleware((typed) => void (reportFlags ??= chosen?.writesReport ? { ...typed } : undefined), true)
    .exitProcess(false)
    .fail((message, error) => {
      if (error && error.name !== 'YError') throw error;
      throw new UserError(`${(message ?? error.message).replace(/(?<![.?])$/, '.')} See \`${help}\`.`);
    });
  for (const listing of commands) {
    const command = listing === chosen ? loaded : undefined;
    parser.command(
      listing.usage,
      listing.summary,
      (own) => command?.flags(own).epilogue(EPILOGUE) ?? own,
      async (flags) => {
        if (command === undefined) throw new UserError(`Put the command first: samebits ${listing.usage} [flags]`);
        status = await command.run(flags, verbatim);
      },
    );
  }
  await parser.parseAsync();
  return status;
}

async function complain(error: unknown): Promise<ExitStatus> {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const hint = process.env.SAMEBITS_DEBUG ? stack : 'This is a fault in samebits. SAMEBITS_DEBUG=1 shows where.';
  console.error(name === 'UserError' ? `samebits: ${message}` : `samebits: ${message ?? String(error)}\n${hint}`);
  if (reportFlags) await withdrawAfterFailure(reportFlags, message ?? String(error));
  return 2;
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

// A reader that has seen enough, as `head` has, is no error.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
// A write beyond the limit on file size is to fail like any other, not to end the process.
process.on('SIGXFSZ', () => undefined);
let isFaulty = false;
// Status 1 means a finding, so a fault must not end with it.
process.on('uncaughtException', (error) => {
  isFaulty = true;
  void complain(error).then((status) => process.exit(status));
});

const status = await main(process.argv.slice(2)).catch(complain);
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
if (!isFaulty) process.exit(status);
