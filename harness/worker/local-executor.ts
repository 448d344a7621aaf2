// Does a session's tasks on one pair of sides.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Oracle } from '../../oracles/oracle.js';
import { isTried } from '../../oracles/user-method.js';
import type { Side } from '../../storage/run/run.js';
import { kindOf } from '../cases/kinds.js';
import { effortOf, fullBatchSize } from '../generate/batch-plan.js';
import { ProbedPair } from '../search/probed-pair.js';
import { isAskedFor, selectOperations } from '../targets/select-operations.js';
import { isGuided, isOfTargetsKind, type Sides } from '../targets/sides.js';
import type { Description, Executor, Refinement, RefineTask, Task, TaskKinds, TaskResult } from '../tasks/tasks.js';
import { compareBlocks } from './compare-blocks.js';
import { fuzzBatches } from './fuzz-batches.js';
import { searchGuided } from './guided-search.js';
import { Comparer, releaseOf, sourceOf } from './comparer.js';
import { checkListed } from './listed-cases.js';
import { refine } from './refine.js';
import { SkipAfterHang } from './skip-after-hang.js';

type Runner<Kind extends keyof TaskKinds> = (
  comparer: Comparer,
  task: TaskKinds[Kind]['task'],
) => Promise<TaskKinds[Kind]['result']>;

const sideOf = ({ name, version }: Oracle): Side => ({ name, version });

export class LocalExecutor implements Executor {
  readonly capacity = 1;
  private readonly operations: Map<string, Operation>;
  private readonly skipAfterHang = new SkipAfterHang();
  private readonly runners: { readonly [Kind in keyof TaskKinds]: Runner<Kind> } = {
    fuzz: (comparer, task) => fuzzBatches(comparer, task, this.skipAfterHang),
    search: (comparer, task) => searchGuided(comparer, task, this.skipAfterHang),
    sweep: (comparer, task) => compareBlocks(comparer, task.blocks),
    check: checkListed,
  };

  constructor(private readonly sides: Sides) {
    this.operations = new Map(sides.operations.map((operation) => [operation.id, operation]));
  }

  async describe(selectors: readonly string[]): Promise<Description> {
    const { reference, target, jdk, notices = [], operations, isDeclared } = this.sides;
    const named = selectOperations(operations, selectors, releaseOf(this.sides)).filter(isTried);
    const chosen = named.filter((operation) => reference.supports(operation));
    const unreferenced = named.filter((each) => !reference.supports(each) && target.supports(each)).map(({ id }) => id);
    const planned = chosen
      .filter((operation) => target.supports(operation))
      .map((operation) => {
        const source = sourceOf(this.sides, operation);
        return {
          id: operation.id,
          params: operation.params,
          fullBatchSize: fullBatchSize(operation, source),
          timeShare: source?.timeShare,
          effort: effortOf(operation, source),
          isInBulk: source?.leastSlice !== undefined,
          burden: kindOf(operation).burden(operation),
          isGuided: isGuided(this.sides, operation),
        };
      });
    const searched = chosen.find((operation) => target.supports(operation) && isGuided(this.sides, operation));
    if (searched && this.sides.guide) await new ProbedPair(this.sides, searched).surveys();
    const unsupported = chosen
      // What no target of this kind can answer is worth a mention only if it was asked for.
      .filter(
        (operation) => !target.supports(operation) && (selectors.length > 0 || isOfTargetsKind(this.sides, operation)),
      )
      .map(({ id }) => id);
    const unpaired = this.sides.unpaired?.filter(({ id }) => isAskedFor(id, selectors)) ?? [];
    return {
      reference: sideOf(reference),
      target: sideOf(target),
      jdk,
      notices,
      classpath: this.sides.classpath,
      operations: planned,
      unsupported: [
        ...unsupported,
        ...unpaired.filter(({ isLacked, isNamed }) => isLacked && !isNamed).map(({ id }) => id),
      ],
      unpaired: unpaired.filter(({ isLacked, isNamed }) => !isLacked || isNamed),
      unreferenced,
      isDeclared,
    };
  }

  run(task: Task): Promise<TaskResult> {
    return (this.runners[task.kind] as Runner<keyof TaskKinds>)(this.comparerFor(task), task);
  }

  refine(task: RefineTask): Promise<Refinement> {
    return refine(this.comparerFor(task), task);
  }

  private comparerFor({ op, strict }: { op: string; strict: boolean }): Comparer {
    return new Comparer(this.sides, this.operations.get(op) as Operation, strict);
  }
}
