import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { withEvaluator } from '../../oracles/snippets/with-snippets.js';
import { againstRelease } from './jdk-updates.js';
import type { TargetContext } from './sides.js';

/** The engine, following the reference's JDK. */
export async function openEngine({ jdk, installed }: TargetContext): Promise<Oracle> {
  const engine = withEvaluator(new FunctionOracle(engineDialect(jdk), 'engine'), jdk);
  return installed ? againstRelease(engine, installed) : engine;
}
