// Feeds a session with every input of operations on one int or float, a few blocks at a time.
import { findOperation } from '../../engine/catalogue/index.js';
import type { JavaType } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { BLOCK_SIZE } from '../../oracles/digest/blocks.js';
import { grouped } from '../../support/quantities.js';
import type { Feed } from './feed.js';
import type { Shard } from './schedule.js';
import type { Executor, Description, TaskResult } from '../tasks/tasks.js';
import { blocksOf } from './block-order.js';

export interface SweepOptions {
  readonly shard?: Shard;
  readonly strict?: boolean;
  /** An operation is left once it has this many mismatches. */
  readonly maxMismatches: number;
}

interface Turn {
  readonly op: string;
  handedOut: number;
  blocksPerTask: number;
  mismatches: number;
}

/** Far below the time after which a side counts as hung, and long enough that messages cost nothing. */
const TASK_SECONDS = 0.05;
const MAX_BLOCKS_PER_TASK = 32;

function isSweepable(params: readonly JavaType[] = []): boolean {
  return params.length === 1 && (params[0] === 'int' || params[0] === 'float');
}

function sweepablePart(description: Description): Description {
  return {
    ...description,
    operations: description.operations.filter(({ params }) => isSweepable(params)),
    unsupported: description.unsupported.filter((id) => isSweepable(findOperation(id)?.params)),
  };
}

export class Sweep implements Feed {
  private readonly blocks: readonly number[];
  private turns: Turn[] = [];

  constructor(private readonly options: SweepOptions) {
    this.blocks = blocksOf(options.shard);
  }

  get total(): number {
    return this.turns.length * this.blocks.length * BLOCK_SIZE;
  }

  get shortfalls(): string[] {
    const limit = grouped(this.options.maxMismatches);
    return this.turns
      .filter((turn) => this.isHopeless(turn) && turn.handedOut < this.blocks.length)
      .map(({ op }) => `The sweep of ${op} stopped at its limit of ${limit} mismatches. --max-mismatches raises it.`);
  }

  async describe(executor: Executor, selectors: readonly string[]): Promise<Description> {
    for (const selector of selectors) {
      const { operations, unsupported } = sweepablePart(await executor.describe([selector]));
      if (operations.length + unsupported.length > 0) continue;
      throw new UserError(
        `Cannot sweep ${selector}: a sweep needs an operation whose only argument is an int or a float. Use \`samebits fuzz\` for any other.`,
      );
    }
    const description = sweepablePart(await executor.describe(selectors));
    this.turns = description.operations.map(({ id }) => ({ op: id, handedOut: 0, blocksPerTask: 1, mismatches: 0 }));
    return description;
  }

  next(executor: Executor): (() => Promise<TaskResult>) | undefined {
    const turn = this.turns.find(
      (candidate) => candidate.handedOut < this.blocks.length && !this.isHopeless(candidate),
    );
    if (turn === undefined) return undefined;
    const blocks = this.blocks.slice(turn.handedOut, (turn.handedOut += turn.blocksPerTask));
    return async () => {
      const result = await executor.sweep({ op: turn.op, strict: this.options.strict ?? false, blocks });
      const { seconds, mismatches } = result.tally;
      const fitting = Math.ceil((blocks.length * TASK_SECONDS) / seconds);
      turn.blocksPerTask = Math.min(fitting, 2 * blocks.length, MAX_BLOCKS_PER_TASK);
      turn.mismatches += mismatches;
      if (result.isAbandoned) turn.handedOut = this.blocks.length;
      return result;
    };
  }

  private isHopeless({ mismatches }: Turn): boolean {
    return mismatches >= this.options.maxMismatches;
  }
}
