import type { ArgumentsCamelCase, Argv } from 'yargs';

export type ExitStatus = 0 | 1 | 2;

export interface Command<Flags = unknown> {
  /** Declares its arguments, flags and examples. */
  flags(parser: Argv): Argv<Flags>;
  /** Picks out the arguments that the parser must not see. They reach `run` as typed, as does all after `--`. */
  isVerbatim?(word: string, previous: string): boolean;
  /** Reads the usual flags of a command that must be instant, or leaves them to yargs, which takes 100 ms to load. */
  plainFlags?(words: string[]): Partial<Flags> | undefined;
  run(flags: ArgumentsCamelCase<Flags>, verbatim: readonly string[]): Promise<ExitStatus>;
}

export function defineCommand<Flags>(command: Command<Flags>): Command<Flags> {
  return command;
}
