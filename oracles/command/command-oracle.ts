import { findOperation } from '../../engine/catalogue/index.js';
import { UserError } from '../../support/user-error.js';
import { batchOf } from '../batch.js';
import { checkOperationIds } from '../modules/check-adapter.js';
import type { Oracle } from '../oracle.js';
import { Supervisor } from '../process/supervisor.js';
import { LineProtocol, RAW_LINES, type Greeting } from './line-protocol.js';
import { askSequences, type Exchange } from './sequence-lines.js';

export interface CommandOracle extends Oracle {
  /** As its greeting lists them. */
  readonly ids: readonly string[];
}

function checkIds({ protocol, ids }: Greeting, label: string, hasConfig: boolean): void {
  const own = ids.find((id) => findOperation(id) === undefined);
  if (hasConfig && ids.length === 0) {
    throw new UserError(`${label} has no operations. \`samebits ops --config FILE\` lists their ids.`);
  }
  if (hasConfig && protocol > 1) return;
  try {
    checkOperationIds(ids, label);
  } catch (error) {
    if (own === undefined || (protocol === 1 && !hasConfig)) throw error;
    const remedy = hasConfig ? 'greet with "samebits 2"' : 'add --config FILE';
    throw new UserError(`${(error as Error).message}\nFor members of your own classes, ${remedy}.`);
  }
}

/**
 * A program in any language, which a shell starts and which speaks the line protocol.
 * @param hasConfig It may list members of a user's classes. The caller checks their ids.
 */
export async function openCommandOracle(
  command: string,
  timeoutSeconds?: number,
  hasConfig = false,
): Promise<CommandOracle> {
  if (command.trim() === '') throw new UserError('cmd: needs a command, as in --target "cmd:./my-port --fast".');
  const label = `The command "${command}"`;
  // A target of version 1 may insist on finding 1 here, and without a config version 2 adds nothing.
  const env = { SAMEBITS_PROTOCOL: hasConfig ? '2' : '1' };
  const supervisor = new Supervisor({
    label,
    launch: { file: command, args: [], options: { shell: true, detached: true, env } },
    protocol: new LineProtocol(),
    timeoutSeconds,
    restartBudget: 16,
  });
  const exchange: Exchange = (cases) =>
    supervisor.ask(
      RAW_LINES,
      batchOf(
        RAW_LINES,
        cases.map((lines) => [lines]),
      ),
    );
  try {
    const greeting = await supervisor.start();
    checkIds(greeting, label, hasConfig);
    const { name = command, version, ids } = greeting;
    const numbers = new Map(ids.map((id, number) => [id, number]));
    return {
      ...{ name, version, ids },
      supports: (operation) => numbers.has(operation.id),
      ask: (operation, batch) =>
        operation.caseKind === 'sequence'
          ? askSequences(operation, batch, numbers, exchange)
          : supervisor.ask(operation, batch),
      close: () => supervisor.close(),
    };
  } catch (error) {
    await supervisor.close();
    throw error;
  }
}
