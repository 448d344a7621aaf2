import type { ClassSettings, Config, MethodSettings } from '../config/config.js';

export interface MatchOptions<Signature extends string = string>
  extends
    Omit<MethodSettings<Signature>, 'port'>,
    Pick<ClassSettings, 'methods'>,
    Pick<Config, 'types' | 'long' | 'classes'> {
  /** Folders, jars and `.java` files, relative to the current folder. Default: that of `samebits.config.ts`. */
  readonly classpath?: readonly string[];
  /** A file that `samebits vectors` wrote. Its cases and answers take the JVM's place, so no JDK is needed. */
  readonly recorded?: string;
  /** Default: 10,000; for a class, 3,000 of each member. */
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
   * Compares a class with a Java class, or a function with a Java method or an operation that `samebits ops` lists.
   * @param signature `com.acme.Cart`, `com.acme.Tax.vat(long,int)`
   */
  toMatchJava<Signature extends string>(signature: Signature, options?: MatchOptions<Signature>): Promise<void>;
}
