// The whole numbers at which code changes its behaviour, the likeliest to find a fault first.

const BOUNDARIES = [31n, 32n, 53n, 24n, 63n, 16n, 15n, 8n, 7n, 62n, 30n, 52n, 48n, 6n, 5n].map((bit) => 1n << bit);
const DECIMAL_BOUNDARIES = [10n, 10n ** 9n, 10n ** 18n];
/** The largest whose squares fit an int, the safe integers and a long. */
const ROOTS = [46340n, 94906265n, 3037000499n];

function listEdges(width: number): BigInt64Array {
  const max = (1n << BigInt(width - 1)) - 1n;
  const centres = [...BOUNDARIES, ...DECIMAL_BOUNDARIES, ...ROOTS];
  const exact = [0n, 1n, -1n, -max - 1n, max, 2n, -2n, -max, max - 1n, 3n, -3n, 1n - max, 5n, 7n, 36n, 37n];
  const around = [0n, -1n, 1n].flatMap((step) => centres.flatMap((centre) => [centre + step, -centre - step]));
  return BigInt64Array.from(new Set([...exact, ...around].filter((edge) => edge >= -max - 1n && edge <= max)));
}

const EDGES = new Map([8, 16, 32, 64].map((width) => [width, listEdges(width)]));

/** For a signed type of this many bits. */
export function wholeEdges(width: number): BigInt64Array {
  return EDGES.get(width) as BigInt64Array;
}
