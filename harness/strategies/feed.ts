import type { Executor, Description, TaskResult } from '../tasks/tasks.js';

/** A supply of cases that takes the place of the generators. */
export interface Feed {
  /** Called first. It may narrow the chosen operations to those that it has cases for. */
  describe(executor: Executor, selectors: readonly string[]): Promise<Description>;
  /** Undefined when it has handed out all its work. */
  next(executor: Executor): (() => Promise<TaskResult>) | undefined;
  /** The cases that it has in all. */
  readonly total: number;
  /** Why some of them were left out. Any of these makes the run partial. */
  readonly shortfalls: readonly string[];
}
