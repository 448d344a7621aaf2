// How `--cases` is divided between the guided search and the blind generators. A search's cases cost several times as
// much, and by some hundred thousand it has found most of what it will, so its share falls in longer runs.

/** The most cases in one search. Each starts afresh. */
export const SEARCH_CASES = 250_000;

const EARLY_CASES = 200_000;
const EARLY_SHARE = 1 / 2;
const LATER_SHARE = 1 / 8;

export function guidedCases(cases: number): number {
  return Math.floor(Math.min(cases, EARLY_CASES) * EARLY_SHARE + Math.max(0, cases - EARLY_CASES) * LATER_SHARE);
}

export function blindCases(cases: number): number {
  return cases === Infinity ? cases : cases - guidedCases(cases);
}

/** The least `--cases` that gives each at least so many. */
export function casesFor(blind: number, guided: number): number {
  let [low, high] = [0, (blind + guided + 1) / LATER_SHARE];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (blindCases(middle) >= blind && guidedCases(middle) >= guided) high = middle;
    else low = middle + 1;
  }
  return low;
}
