import { UserError } from '../../support/user-error.js';
import { checkOperationIds } from '../modules/check-adapter.js';
import type { Oracle } from '../oracle.js';
import { Supervisor } from '../process/supervisor.js';
import { LineProtocol, PROTOCOL_VERSION } from './line-protocol.js';

/** A program in any language, which a shell starts and which speaks the line protocol. */
export async function openCommandOracle(command: string, timeoutSeconds?: number): Promise<Oracle> {
  if (command.trim() === '') throw new UserError('cmd: needs a command, as in --target "cmd:./my-port --fast".');
  const label = `The command "${command}"`;
  const env = { SAMEBITS_PROTOCOL: String(PROTOCOL_VERSION) };
  const supervisor = new Supervisor({
    label,
    launch: { file: command, args: [], options: { shell: true, detached: true, env } },
    protocol: new LineProtocol(),
    timeoutSeconds,
    restartBudget: 16,
  });
  try {
    const { name = command, version, ids } = await supervisor.start();
    checkOperationIds(ids, label);
    const offered = new Set(ids);
    return {
      name,
      version,
      supports: (operation) => offered.has(operation.id),
      ask: (operation, batch) => supervisor.ask(operation, batch),
      close: () => supervisor.close(),
    };
  } catch (error) {
    await supervisor.close();
    throw error;
  }
}
