// TimeUnit as a JavaScript programmer would first write it: a table of milliseconds.

const MILLISECONDS: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

function convert(target: string, duration: bigint, source: string): bigint {
  return BigInt(Math.floor((Number(duration) * MILLISECONDS[source]) / MILLISECONDS[target]));
}

const to = (target: string) => (source: string, duration: bigint) => convert(target, duration, source);

export const naiveTimeUnit = {
  'TimeUnit.convert(long,TimeUnit)': convert,
  'TimeUnit.toNanos(long)': to('NANOSECONDS'),
  'TimeUnit.toMicros(long)': to('MICROSECONDS'),
  'TimeUnit.toMillis(long)': to('MILLISECONDS'),
  'TimeUnit.toSeconds(long)': to('SECONDS'),
  'TimeUnit.toMinutes(long)': to('MINUTES'),
  'TimeUnit.toHours(long)': to('HOURS'),
  'TimeUnit.toDays(long)': to('DAYS'),
};
