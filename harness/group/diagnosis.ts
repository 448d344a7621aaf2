export interface Diagnosis {
  /** `storage/run/title.ts` puts it into words. */
  readonly cause: string;
  /** What else is true of this mismatch. Traits sharpen a finding's title without splitting it. */
  readonly traits?: readonly string[];
}
