// One port against a vector file, in this thread and with no JDK.
import path from 'node:path';
import { recordedOracle } from '../../oracles/recorded-oracle.js';
import type { Run } from '../../storage/run/run.js';
import { UserError } from '../../support/user-error.js';
import type { Config } from '../config/config.js';
import { checkConfig } from '../config/load-config.js';
import { runSession } from '../coordinator/session.js';
import { ListedCases } from '../strategies/listed.js';
import { chooseJdk } from '../suites/choose-cases.js';
import { freshnessOf, joinedRecording } from '../suites/recordings.js';
import { readSuites } from '../suites/suites.js';
import { openConfigObject } from '../targets/open-target.js';
import { LocalExecutor } from '../worker/local-executor.js';

export interface RecordedComparison {
  readonly target: Config;
  readonly timeoutSeconds?: number;
  readonly strict?: boolean;
}

export async function compareRecorded(
  file: string,
  { target, timeoutSeconds, strict }: RecordedComparison,
): Promise<Run> {
  if (typeof file !== 'string') throw new UserError('recorded is the path of a file that "samebits vectors" wrote.');
  const config = checkConfig(target, path.resolve(), 'The comparison');
  const suites = readSuites([file]);
  const { stale, unknown: notices } = freshnessOf(suites, config);
  if (stale.length > 0) throw new UserError(stale.join(' '));
  const jdk = await chooseJdk(suites, {});
  const recording = joinedRecording(suites, jdk);
  const side = await openConfigObject(config, { jdk, recording, timeoutSeconds });
  try {
    const ids = new Set(side.operations.map(({ id }) => id));
    const cases = suites.flatMap((suite) => suite.casesFor(jdk)).filter(({ op }) => ids.has(op));
    if (cases.length === 0)
      throw new UserError(
        `${file} has no vector of ${Object.keys({ ...target.methods, ...target.classes }).join(', ')}.`,
      );
    const executor = new LocalExecutor({ ...side, jdk, notices, reference: recordedOracle(jdk, recording.jdkVersion) });
    return await runSession(executor, { command: 'conform', strategies: [new ListedCases(cases)], strict });
  } finally {
    await side.target.close();
  }
}
