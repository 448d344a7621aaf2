// Tries every input of operations on one int or float, a few blocks at a time.
import { findOperation } from '../../engine/catalogue/index.js';
import type { TypeName } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { BLOCK_SIZE } from '../../oracles/digest/blocks.js';
import { grouped } from '../../support/quantities.js';
import type { Run } from '../../storage/run/run.js';
import type { Description, SweepTask } from '../tasks/tasks.js';
import type { Assignment, Describe, Plan, Request, Shard, Strategy } from './strategy.js';
import { blocksOf } from './block-order.js';

export interface SweepOptions {
  readonly shard?: Shard;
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

function isSweepable(params: readonly TypeName[] = []): boolean {
  return params.length === 1 && (params[0] === 'int' || params[0] === 'float');
}

function sweepablePart(description: Description): Description {
  return {
    ...description,
    operations: description.operations.filter(({ params }) => isSweepable(params)),
    unsupported: description.unsupported.filter((id) => isSweepable(findOperation(id)?.params)),
  };
}

export class Sweep implements Strategy<SweepTask> {
  private readonly blocks: readonly number[];
  private turns: Turn[] = [];
  private strict = false;

  constructor(private readonly options: SweepOptions) {
    this.blocks = blocksOf(options.shard);
  }

  get total(): number {
    return this.turns.length * this.blocks.length * BLOCK_SIZE;
  }

  async choose(describe: Describe, { ops: selectors = [] }: Request): Promise<Description> {
    for (const selector of selectors) {
      const { operations, unsupported } = sweepablePart(await describe([selector]));
      if (operations.length + unsupported.length > 0) continue;
      throw new UserError(
        `Cannot sweep ${selector}: a sweep needs an operation whose only argument is an int or a float. Use \`samebits fuzz\` for any other.`,
      );
    }
    return sweepablePart(await describe(selectors));
  }

  start({ operations, strict }: Plan): void {
    this.strict = strict;
    this.turns = operations.map(({ id }) => ({ op: id, handedOut: 0, blocksPerTask: 1, mismatches: 0 }));
  }

  next(): Assignment<SweepTask> | undefined {
    const turn = this.turns.find(
      (candidate) => candidate.handedOut < this.blocks.length && !this.isHopeless(candidate),
    );
    if (turn === undefined) return undefined;
    const blocks = this.blocks.slice(turn.handedOut, (turn.handedOut += turn.blocksPerTask));
    return {
      task: { kind: 'sweep', op: turn.op, strict: this.strict, blocks },
      settle: ({ tally: { seconds, mismatches }, isAbandoned }) => {
        const fitting = Math.ceil((blocks.length * TASK_SECONDS) / seconds);
        turn.blocksPerTask = Math.min(fitting, 2 * blocks.length, MAX_BLOCKS_PER_TASK);
        turn.mismatches += mismatches;
        if (isAbandoned) turn.handedOut = this.blocks.length;
      },
    };
  }

  /** An operation that was left at its limit makes the run partial. */
  annotate(run: Run): Run {
    const limit = grouped(this.options.maxMismatches);
    const shortfalls = this.turns
      .filter((turn) => this.isHopeless(turn) && turn.handedOut < this.blocks.length)
      .map(({ op }) => `The sweep of ${op} stopped at its limit of ${limit} mismatches. --max-mismatches raises it.`);
    return { ...run, partial: run.partial || shortfalls.length > 0, notices: [...run.notices, ...shortfalls] };
  }

  private isHopeless({ mismatches }: Turn): boolean {
    return mismatches >= this.options.maxMismatches;
  }
}
