import { UserError } from '../../support/user-error.js';
import type { Oracle } from '../oracle.js';
import { packageFile } from '../../support/package-root.js';
import { DEFAULT_TIMEOUT_SECONDS, STARVED_STRETCH } from '../process/limits.js';
import { Supervisor } from '../process/supervisor.js';
import { isUserMethod } from '../user-method.js';
import { snippetOperation } from '../snippets/operation.js';
import { binaryProtocol } from '../wire/messages.js';
import { OperationTable } from '../../values/model/operation-table.js';
import { ProbedProcess, probedProtocol } from '../wire/probed-process.js';

/** Where the host finds its functions. */
export type ModuleSource =
  | { readonly kind: 'adapter'; readonly file: string }
  /** `folder` is the project in which the package is installed. */
  | { readonly kind: 'bundled'; readonly name: string; readonly folder: string }
  | { readonly kind: 'config'; readonly file: string };

export interface HostOrder {
  readonly source: ModuleSource;
  readonly timeoutSeconds: number;
  readonly hasProbes?: boolean;
}

export type HostGreeting = { name: string; version?: string; ids: string[] } | { error: string };

// A heap of modest size makes a leak end soon, and spares the machine.
const NODE_FLAGS = ['--max-old-space-size=512', '--no-warnings'];

async function startHost(order: HostOrder): Promise<[Supervisor<string>, Exclude<HostGreeting, { error: string }>]> {
  const { source, timeoutSeconds } = order;
  const protocol = { ...binaryProtocol(new OperationTable(snippetOperation)), outputIsProgress: true };
  const supervisor = new Supervisor({
    label: source.kind === 'bundled' ? `The adapter ${source.name}` : `The ${source.kind} ${source.file}`,
    launch: { file: process.execPath, args: [...NODE_FLAGS, packageFile('dist/cli/host.js'), JSON.stringify(order)] },
    protocol: order.hasProbes ? probedProtocol(protocol) : protocol,
    // The host cuts most endless loops short by itself. This is for the rest, and for a call that blocks outside JavaScript.
    timeoutSeconds: timeoutSeconds * STARVED_STRETCH + 1,
    restartBudget: 2,
  });
  const greeting = JSON.parse(await supervisor.start()) as HostGreeting;
  if ('error' in greeting) {
    await supervisor.close();
    throw new UserError(greeting.error);
  }
  return [supervisor, greeting];
}

/** A module's functions, in a Node process of their own. */
export async function openModuleOracle(
  source: ModuleSource,
  timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
): Promise<Oracle> {
  const [supervisor, greeting] = await startHost({ source, timeoutSeconds });
  const probed = new ProbedProcess(async () => (await startHost({ source, timeoutSeconds, hasProbes: true }))[0]);
  const ids = new Set(greeting.ids);
  return {
    name: greeting.name,
    version: greeting.version,
    digests: true,
    probed,
    supports: (operation) => ids.has(operation.id) || (source.kind === 'config' && isUserMethod(operation)),
    ask: (operation, batch) => supervisor.ask(operation, batch),
    close: async () => void (await Promise.all([supervisor.close(), probed.reset()])),
  };
}
