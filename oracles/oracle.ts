// Anything that answers a batch of cases is an oracle. Reference and target are the same kind of thing, so any pair
// can be compared.
import type { Operation } from '../engine/catalogue/operation.js';
import type { Answers } from './answers.js';
import type { Batch } from './batch.js';
import type { ProbedOracle } from './probed-oracle.js';

export interface Oracle {
  /** As reports name it. */
  readonly name: string;
  readonly version?: string;
  /** Whether it also answers the digest operations of `digest/blocks.ts`. */
  readonly digests?: boolean;
  /** Its code with probes, if it runs users' code. Closing the oracle closes this too. */
  readonly probed?: ProbedOracle;
  /** It is javac, or is to give every program javac's very answer. */
  readonly followsJavac?: boolean;
  /** No case keeps it long, so a timed run need not try one before it asks a batch. */
  readonly isQuick?: boolean;
  /** Each question starts a process, so it should be asked seldom, and about many cases. */
  readonly isSlowToStart?: boolean;
  /** It has no answers but those that the cases bring. */
  readonly isRecorded?: boolean;
  supports(operation: Operation): boolean;
  /** Several batches may be in flight. A case that crashes or hangs the oracle is an answer, not a rejection. */
  ask(operation: Operation, batch: Batch): Promise<Answers>;
  /** For a JVM and a user's method: the answers of another JVM, on which these functions of `Math` are `StrictMath`'s. */
  askWithStrictMath?(operation: Operation, batch: Batch, functions: readonly string[]): Promise<Answers>;
  /** Ends its processes, and waits until they have gone. */
  close(): Promise<void>;
}
