// What one side knows of its code without running it.

export interface SurveyedSite {
  readonly key: number;
  /** 0 in a class that was compiled without lines. */
  readonly line: number;
  /** It reports that its line was reached. */
  readonly isLine?: boolean;
  /** For each branch that is counted here, the outcomes that take it: 1 below, 2 equal and 4 above, added up. */
  readonly branches?: readonly number[];
}

export interface SurveyedMethod {
  /** With its class and descriptor. A port's file is one entry, with no name. */
  readonly name: string;
  /** Java's is relative to the root of its sources; a port's is absolute. */
  readonly file: string;
  readonly sites: readonly SurveyedSite[];
}

export interface Survey {
  /** The constants, nearest to the entry first. Numbers are decimal text, so that longs and scales survive. */
  readonly numbers: readonly string[];
  readonly texts: readonly string[];
  /** What runs without probes, and why. */
  readonly notes: readonly string[];
  /** In Java, all that the operation can call. In a port, the sites that were asked about. */
  readonly methods: readonly SurveyedMethod[];
}

export const EMPTY_SURVEY: Survey = { numbers: [], texts: [], notes: [], methods: [] };
