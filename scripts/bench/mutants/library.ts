// A scoreboard config and its library as one script, of which this process runs several copies.
import path from 'node:path';
import { build } from 'esbuild';
import { checkConfig, type CheckedConfig } from '../../../harness/config/load-config.js';
import { configDialect } from '../../../harness/config/ports.js';
import { InstrumentedCode } from '../../../oracles/feedback/javascript/instrumented-code.js';
import { PROBES } from '../../../oracles/feedback/javascript/probes.js';
import { ContainedOracle, type Containment } from '../../../oracles/functions/contained-oracle.js';
import type { Oracle } from '../../../oracles/oracle.js';
import type { ProbedOracle } from '../../../oracles/probed-oracle.js';
import { packageFile } from '../../../support/package-root.js';
import { TABLE } from './mutations.js';

const FOLDER = packageFile('docs/examples/scoreboard');
const TIMEOUT_SECONDS = 1;

/** `libraryEnd` is where the config's own code begins. */
export async function bundleOf(name: string): Promise<{ source: string; libraryEnd: number }> {
  const { outputFiles } = await build({
    ...{ bundle: true, write: false, format: 'cjs', external: ['samebits/config'], absWorkingDir: FOLDER },
    entryPoints: [path.join(FOLDER, `${name}.config.ts`)],
  });
  const source = outputFiles[0].text;
  return { source, libraryEnd: source.lastIndexOf(`// ${name}.config.ts`) };
}

export function configIn(source: string, table?: unknown, probes?: unknown): CheckedConfig {
  const module = { exports: { default: undefined } };
  const require = (): unknown => ({ defineConfig: (config: unknown) => config });
  new Function('module', 'require', TABLE, PROBES, `'use strict';${source}`)(module, require, table, probes);
  return checkConfig(module.exports.default, FOLDER, 'The scoreboard');
}

function oracleOf(config: CheckedConfig, watch: Pick<Containment, 'onBatch'> = {}): Oracle {
  return new ContainedOracle(configDialect(config), config.name, undefined, {
    timeoutSeconds: TIMEOUT_SECONDS,
    ...watch,
  });
}

/** The library plain and with probes, as the command has it in two processes. */
export function switchedTarget(source: string, switches: readonly boolean[]): Oracle {
  const code = new InstrumentedCode({});
  let watched: readonly number[] = [];
  let lastAsked: Promise<unknown> = Promise.resolve();
  const twin = oracleOf(configIn(code.add(source, 'node_modules/library.js'), switches, code.probes), {
    onBatch: (cursor) => code.probes.log.beginBatch(cursor, watched),
  });
  const probed: ProbedOracle = {
    ask(operation, batch, watches) {
      // Batches take turns, because there is one log.
      const reply = lastAsked.then(async () => {
        watched = watches;
        return { answers: await twin.ask(operation, batch), feedback: code.probes.log.endBatch() };
      });
      lastAsked = reply.catch(() => undefined);
      return reply;
    },
    survey: async (_operation, _entries, reached) => code.survey(new Set(reached)),
    reset: async () => undefined,
  };
  return Object.assign(oracleOf(configIn(source, switches)), { probed });
}
