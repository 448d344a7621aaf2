import type { ArgumentsCamelCase, Argv } from 'yargs';

export type ExitStatus = 0 | 1 | 2;

export interface Command<Flags = unknown> {
  /** Declares its arguments, flags and examples. */
  flags(parser: Argv): Argv<Flags>;
  run(flags: ArgumentsCamelCase<Flags>): Promise<ExitStatus>;
}

export function defineCommand<Flags>(command: Command<Flags>): Command<Flags> {
  return command;
}
