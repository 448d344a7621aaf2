// The child process in which a module's functions run. Its one argument is a `HostOrder`.
import { setImmediate } from 'node:timers/promises';
import { loadBundled } from '../../oracles/adapters/bundled/index.js';
import type { Adapter } from '../../oracles/adapters/types.js';
import { recycleColumn } from '../../oracles/column.js';
import { adapterDialect, type AdapterFunctions } from '../../oracles/functions/adapter-dialect.js';
import { ContainedOracle } from '../../oracles/functions/contained-oracle.js';
import type { Dialect } from '../../oracles/functions/dialect.js';
import { STARVED_STRETCH } from '../../oracles/process/limits.js';
import type { Failure } from '../../values/model/failure.js';
import { loadConfig } from '../config/load-config.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import { frame } from '../../oracles/wire/frames.js';
import { decodeRequest, encodeResponse } from '../../oracles/wire/messages.js';
import { OperationTable } from '../../values/model/operation-table.js';
import { checkAdapter } from '../../oracles/modules/check-adapter.js';
import { loadDefaultExport } from '../../oracles/modules/load-module.js';
import type { HostGreeting, HostOrder, ModuleSource } from '../../oracles/modules/module-oracle.js';
import { receive, send, takeStandardStreams } from '../../oracles/modules/standard-pipe.js';
import { cataloguePorts, configDialect } from '../config/ports.js';

const exit = process.exit.bind(process);
const HEARTBEAT = [Buffer.from('.')];
const HEARTBEAT_MS = 200;
const BATCHES_PER_TURN = 8;

async function load(source: ModuleSource): Promise<Adapter<AdapterFunctions> & { dialect?: Dialect }> {
  if (source.kind === 'bundled') return checkAdapter(await loadBundled(source.name, source.folder), source.name);
  if (source.kind === 'adapter') {
    return checkAdapter(await loadDefaultExport(source.file, 'adapter'), `The adapter ${source.file}`);
  }
  const config = await loadConfig(source.file);
  return { name: config.name, ops: cataloguePorts(config), dialect: configDialect(config) };
}

function greet(greeting: HostGreeting): void {
  send(frame([Buffer.from(JSON.stringify(greeting))]));
}

/** Fails in earnest, so that the supervisor starts a fresh process and finds the case to blame. */
function succumb({ kind, name }: Failure, timeoutSeconds: number): void {
  if (kind !== 'crash')
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, (timeoutSeconds * STARVED_STRETCH + 5) * 2000);
  exit(Number(/\d+$/.exec(name)?.[0] ?? 1));
}

async function serve(
  { name, version, ops, dialect }: Awaited<ReturnType<typeof load>>,
  timeoutSeconds: number,
): Promise<void> {
  let lastHeard = 0;
  let answered = 0;
  const oracle = new ContainedOracle(dialect ?? adapterDialect(ops), name, version, {
    timeoutSeconds,
    isSupervised: true,
    onBatch: probes?.onBatch,
    onDamage: (failure) => succumb(failure, timeoutSeconds),
    onProgress() {
      if (performance.now() - lastHeard < HEARTBEAT_MS) return;
      lastHeard = performance.now();
      if (!send(HEARTBEAT)) exit(0);
    },
  });
  const table = new OperationTable(snippetOperation);
  greet({ name, version, ids: Object.keys(ops) });
  const next = (): Buffer | undefined => (probes ? probes.receive() : receive());
  for (let request = next(); request; request = next()) {
    const { operation, batch } = decodeRequest(request, table);
    lastHeard = performance.now();
    const answers = await oracle.ask(operation, batch);
    send(encodeResponse(operation, answers));
    probes?.report();
    [...batch.columns, answers.results].forEach(recycleColumn);
    // Lets whatever the module has scheduled run, so that it does not pile up.
    if (++answered % BATCHES_PER_TURN === 0) await setImmediate();
  }
}

const { source, timeoutSeconds, hasProbes } = JSON.parse(process.argv[2]) as HostOrder;
takeStandardStreams();
const probes = hasProbes ? new (await import('../../oracles/modules/probed-host.js')).ProbedHost() : undefined;
// Ctrl-C is for samebits to handle, and a rejection that is no call's answer is not compared.
for (const event of ['SIGINT', 'unhandledRejection']) process.on(event, () => undefined);
const adapter = await load(source).catch((error: Error) => greet({ error: error.message }));
if (adapter) await serve(adapter, timeoutSeconds);
else while (receive());
exit(0);
