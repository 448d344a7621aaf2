// Where javac departs from the language specification, the engine follows javac. To learn what the specification has a
// snippet give, a caller may turn departures off for as long as it evaluates that snippet.

export const DEPARTURES = [
  'converts arms directly',
  'casts boxed arms',
  'types narrow arms apart',
  'takes null for a number',
  'does not fold long >>> long',
  'continues only to the nearest label',
  'overlooks an unreachable assignment',
  'reads yield as a call',
] as const;

export type Departure = (typeof DEPARTURES)[number];

let trial: { readonly off: readonly Departure[]; readonly met: Set<Departure> } | undefined;

/** To be asked only where the answer may change what happens. */
export function javac(departure: Departure): boolean {
  trial?.met.add(departure);
  return !trial?.off.includes(departure);
}

/** What the work gives without these departures, and those that it came upon. */
export function withoutDepartures<Result>(off: readonly Departure[], work: () => Result): [Result, Departure[]] {
  const met = new Set<Departure>();
  trial = { off, met };
  try {
    return [work(), [...met]];
  } finally {
    trial = undefined;
  }
}
