// A host's part in the protocol of wire/probed-process.ts. Whatever the host loads after this is made gets probes.
import { register } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { packageFile } from '../../support/package-root.js';
import { encodeFeedback } from '../feedback/encoding.js';
import { InstrumentedCode } from '../feedback/javascript/instrumented-code.js';
import { PROBES } from '../feedback/javascript/probes.js';
import { frame } from '../wire/frames.js';
import { decodeOrder, type Order } from '../wire/probed-process.js';
import { rewriteModules } from './module-source.js';
import { CAN_HOOK_IMPORTS } from './node-loaders.js';
import { receive, send } from './standard-pipe.js';

/** What loads a config or draws its inputs, and is no part of a port. */
const TOOLS = /node_modules[\\/](samebits|fast-check|pure-rand|jiti|typescript|@typescript|zod)[\\/]/;

export class ProbedHost {
  private readonly code = new InstrumentedCode();
  private order?: Order;

  constructor() {
    const ours = packageFile('dist') + path.sep;
    const rewrite = (source: string, file: string): string =>
      TOOLS.test(file) || file.startsWith(ours) || file.endsWith('.json') || source.includes(`${PROBES}.`)
        ? source
        : this.code.add(source, file);
    rewriteModules(rewrite);
    if (!CAN_HOOK_IMPORTS) return;
    const { port1, port2 } = new MessageChannel();
    port1.on('message', ([source, file]: string[]) => port1.postMessage(rewrite(source, file)));
    register(pathToFileURL(packageFile('dist/cli/probe-hook.js')), { data: port2, transferList: [port2] });
  }

  /** The body of the next request. */
  receive(): Buffer | undefined {
    const order = receive();
    this.order = order && decodeOrder(order);
    return order && receive();
  }

  readonly onBatch = (cursor: Int32Array): void => this.code.probes.log.beginBatch(cursor, this.order?.numbers ?? []);

  report(): void {
    const feedback = this.code.probes.log.endBatch();
    const survey = this.order?.entries && this.code.survey(new Set(Array.from(this.order.numbers)));
    send(frame([survey ? Buffer.from(JSON.stringify(survey)) : encodeFeedback(feedback)]));
  }
}
