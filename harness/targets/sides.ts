import type { Operation } from '../../engine/catalogue/operation.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { ProgramChoice } from '../../storage/run/run.js';
import type { Recording } from '../../storage/suites/vector-file.js';
import { isUserMethod } from '../../oracles/user-method.js';
import type { Subject } from '../cases/case-kind.js';
import { kindOf } from '../cases/kinds.js';
import type { CaseSource } from '../generate/random/source.js';
import type { Unpaired } from '../tasks/tasks.js';

/** What to compare with what. It is plain data, because each worker thread opens sides of its own. */
export interface Setup {
  /** As `--target` takes it. */
  readonly target?: string;
  readonly java?: string;
  /** Options for the reference's JVM, and for that of a `jvm:` target. */
  readonly jvmArgs?: readonly string[];
  readonly targetJvmArgs?: readonly string[];
  /** Replaces the config's classpath on a `jvm:` target. It is relative to the current folder. */
  readonly targetClasspath?: readonly string[];
  /** The language tags that cases keep to. */
  readonly locales?: readonly string[];
  readonly programs?: ProgramChoice;
  readonly config?: string;
  /** How long one case may take. */
  readonly timeoutSeconds?: number;
  /** True if there will be guided searches, so that their processes can start with the others; false if there must be none. */
  readonly guide?: boolean;
  /** No operation will run long enough to repay an optimising compiler. */
  readonly isBrief?: boolean;
  /** The cases bring their own answers, recorded from this JDK, so no reference is started. */
  readonly recorded?: Jdk;
  /** With `recorded`: what the vector files' headers say. */
  readonly recording?: Recording;
}

/** What a target may need to know in order to open. */
export interface TargetContext extends Setup {
  /** The engine's profile. */
  readonly jdk: Jdk;
  /** The reference's JDK, unless its answers are recorded. */
  readonly installed?: InstalledJdk;
}

export interface Sides {
  readonly reference: Oracle;
  readonly target: Oracle;
  /** What the target's kind can be asked. Default: operations. */
  readonly answers?: readonly Subject[];
  /** Every operation that can be named, whether or not the sides have it. */
  readonly operations: readonly Operation[];
  /** The members of a config's classes that are not tried. */
  readonly unpaired?: readonly Unpaired[];
  /** The target's author listed its operations, in a config or an adapter. */
  readonly isDeclared?: boolean;
  /** The config's, made absolute. */
  readonly classpath?: readonly string[];
  /** As the setup has it. */
  readonly guide?: boolean;
  /** The engine's profile. */
  readonly jdk: Jdk;
  readonly programs?: ProgramChoice;
  readonly notices?: readonly string[];
  /** Replaces the catalogue's source of cases. */
  sourceOf?(operation: Operation): CaseSource | undefined;
}

/** Whether a target of this kind could have the operation at all. */
export function isOfTargetsKind({ answers = ['operations'] }: Sides, operation: Operation): boolean {
  return answers.includes(kindOf(operation).subject);
}

/** Whether the operation's code may be given probes. */
export function isGuided({ guide, reference }: Sides, operation: Operation): boolean {
  return guide !== false && isUserMethod(operation) && reference.probed !== undefined;
}

export async function closeSides({ reference, target }: Sides): Promise<void> {
  await Promise.all([reference.close(), target.close()]);
}
