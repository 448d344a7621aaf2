// Every edge of each operand with every edge of the others, the same whatever the seed.

const MAX_TUPLES = 48_000;
const tables = new Map<string, Uint16Array>();

/** Visits the tuples whose largest index is `shell`. */
function visitShell(counts: readonly number[], shell: number, tuple: number[], into: number[]): void {
  if (into.length >= MAX_TUPLES * counts.length) return;
  if (tuple.length === counts.length) return void into.push(...tuple);
  const mustReach = !tuple.includes(shell) && counts.every((count, place) => place <= tuple.length || count <= shell);
  for (let index = mustReach ? shell : 0; index <= shell && index < counts[tuple.length]; index++) {
    tuple.push(index);
    visitShell(counts, shell, tuple, into);
    tuple.pop();
  }
}

/**
 * Tuples of indexes into lists of these lengths, one after another. Each edge of each operand comes once at the start,
 * for short runs; then all the tuples of the first edges, of one more, and so on.
 */
export function edgeCross(counts: readonly number[]): Uint16Array {
  const key = counts.join();
  let table = tables.get(key);
  if (table === undefined) {
    const longest = Math.max(0, ...counts);
    const indexes: number[] = [];
    for (let turn = 0; turn < longest; turn++)
      indexes.push(...counts.map((count, place) => (turn + 3 * place) % count));
    for (let shell = 0; shell < longest && counts.length > 1; shell++) visitShell(counts, shell, [], indexes);
    tables.set(key, (table = Uint16Array.from(indexes)));
  }
  return table;
}
