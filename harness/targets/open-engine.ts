import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { checkFollowable } from '../../oracles/jvm/find-jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import { withEvaluator } from '../../oracles/snippets/with-snippets.js';
import { againstRelease } from './jdk-updates.js';
import type { TargetContext } from './sides.js';

/** The engine, following the reference's JDK. */
export async function openEngine({ jdk, installed, recording }: TargetContext): Promise<Oracle> {
  checkFollowable(installed ?? { feature: parseInt(recording?.jdkVersion ?? '', 10) || jdk });
  const engine = withEvaluator(new FunctionOracle(engineDialect(jdk), 'engine'), jdk);
  return installed ? againstRelease(engine, installed) : engine;
}
