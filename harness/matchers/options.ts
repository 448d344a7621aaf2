import type { Inputs } from '../config/config.js';

export interface MatchOptions<Signature extends string = string> {
  /** Folders, jars and `.java` files, relative to the current folder. Default: that of `samebits.config.ts`. */
  readonly classpath?: readonly string[];
  /** A range or a fast-check arbitrary for each parameter, in order. */
  readonly inputs?: Inputs<Signature>;
  /** A file that `samebits vectors` wrote. Its cases and answers take the JVM's place, so no JDK is needed. */
  readonly recorded?: string;
  /** Default: 10,000. */
  readonly cases?: number;
  /** Default: fresh. A failure shows it. */
  readonly seed?: string;
  /** The JDK's home. Default: `JAVA_HOME`, else the one on `PATH`. */
  readonly java?: string;
  /** How long one case may take before it counts as a hang. Default: 3. */
  readonly timeoutSeconds?: number;
  /** Counts results that differ within what Java allows as mismatches. */
  readonly strict?: boolean;
  /** False for blind cases alone, as with `--no-guide`. */
  readonly guide?: boolean;
}

export interface JavaMatchers {
  /**
   * Compares the function with a static Java method, or with an operation that `samebits ops` lists.
   * @param signature `com.acme.Tax.vat(long,int)`
   */
  toMatchJava<Signature extends string>(signature: Signature, options?: MatchOptions<Signature>): Promise<void>;
}
