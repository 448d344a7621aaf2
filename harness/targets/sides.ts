import type { Operation } from '../../engine/catalogue/operation.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { CaseSource } from '../generate/random/source.js';

/** What to compare with what. It is plain data, because each worker thread opens sides of its own. */
export interface Setup {
  /** As `--target` takes it. */
  readonly target?: string;
  readonly java?: string;
  readonly config?: string;
  /** How long one case may take. */
  readonly timeoutSeconds?: number;
  /** The cases bring their own answers, recorded from this JDK, so no reference is started. */
  readonly recorded?: Jdk;
}

export interface Sides {
  readonly reference: Oracle;
  readonly target: Oracle;
  /** Every operation that can be named, whether or not the sides have it. */
  readonly operations: readonly Operation[];
  /** The engine's profile. */
  readonly jdk: Jdk;
  readonly notices?: readonly string[];
  /** Replaces the catalogue's source of cases. */
  sourceOf?(operation: Operation): CaseSource | undefined;
}

export async function closeSides({ reference, target }: Sides): Promise<void> {
  await Promise.all([reference.close(), target.close()]);
}
