import { closest } from 'fastest-levenshtein';

/** A sentence that offers the candidate nearest to a misspelt name, with a blank before it. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  return candidates.length === 0 ? '' : ` Did you mean ${closest(name, candidates)}?`;
}
