import { findOperation } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import type { Jdk } from '../../../engine/core/jdk.js';
import { differingRows } from '../../../harness/compare/differing-rows.js';
import { generateCases } from '../../../harness/generate/generate-batch.js';
import type { CaseSource } from '../../../harness/generate/random/source.js';
import { Comparer } from '../../../harness/worker/comparer.js';
import { readCase } from '../../../oracles/batch.js';
import { adapterDialect } from '../../../oracles/functions/adapter-dialect.js';
import { FunctionOracle } from '../../../oracles/functions/function-oracle.js';
import type { Oracle } from '../../../oracles/oracle.js';
import { rightFunctions, type Fault } from './fault.js';

export const BUDGET = 200_000;

/** Looks for one fault. The unmodified engine sifts the cases, which is faster than a JVM; the JVM judges each hit. */
export class Search {
  readonly operation: Operation;
  private readonly right: FunctionOracle;
  private readonly faulty: FunctionOracle;
  private readonly comparer: Comparer;

  constructor(
    fault: Fault,
    jvm: Oracle,
    private readonly jdk: Jdk,
  ) {
    const ops = rightFunctions(jdk);
    this.operation = findOperation(fault.op) as Operation;
    this.right = new FunctionOracle(adapterDialect(ops), 'engine');
    this.faulty = new FunctionOracle(adapterDialect({ ...ops, [fault.op]: fault.plant(ops) }), fault.name);
    this.comparer = new Comparer({ reference: jvm, target: this.faulty, operations: [], jdk }, this.operation, false);
  }

  /** The cases up to and including the first mismatch; Infinity if the budget has none. */
  async casesNeeded(seed: string, source: CaseSource | undefined): Promise<number> {
    const { operation, comparer, jdk } = this;
    let before = 0;
    for (const batch of generateCases({ operation, source, seed, jdk }, BUDGET)) {
      const [expected, actual] = [this.right, this.faulty].map((side) => side.answer(operation, batch));
      for (const row of differingRows(expected, actual)) {
        if (expected.outcome(row).kind !== 'value' && expected.outcome(row).kind !== 'throws') continue;
        const [trial] = await comparer.ask([readCase(operation, batch, row)]);
        if (comparer.assess(trial).verdict === 'mismatches') return before + row + 1;
      }
      before += batch.size;
    }
    return Infinity;
  }
}
