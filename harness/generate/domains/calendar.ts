// java.time's values as counts of nanoseconds, and as the text that their `toString` gives.

export const SECOND = 1_000_000_000n;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

const DAY_MS = 86_400_000;
/** The calendar repeats every 400 years, which lets `Date` serve for years beyond its own. */
const CYCLE_DAYS = 146_097;

const padded = (count: number | bigint, digits = 2): string => String(count).padStart(digits, '0');

export function floorTo(unit: bigint, nanos: bigint): bigint {
  return nanos - (((nanos % unit) + unit) % unit);
}

/** A day or a month out of range counts on, so day 0 is the last of the month before. */
export function startOfDay(year: number, month: number, day: number): bigint {
  const cycles = Math.floor((year - 2000) / 400);
  return BigInt(Date.UTC(year - 400 * cycles, month - 1, day) / DAY_MS + cycles * CYCLE_DAYS) * DAY;
}

export function dateAt(nanos: bigint): [year: number, month: number, day: number] {
  const days = Number(floorTo(DAY, nanos) / DAY);
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY_MS);
  return [date.getUTCFullYear() + 400 * cycles, date.getUTCMonth() + 1, date.getUTCDate()];
}

export function dateText(nanos: bigint): string {
  const [year, month, day] = dateAt(nanos);
  return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

export function timeText(nanos: bigint, hasSeconds = false): string {
  const time = nanos - floorTo(DAY, nanos);
  const fraction = `.${padded(time % SECOND, 9)}`.replace(/\.?(000)+$/, '');
  const seconds = hasSeconds || time % MINUTE > 0n ? `:${padded((time % MINUTE) / SECOND)}${fraction}` : '';
  return `${padded(time / HOUR)}:${padded((time % HOUR) / MINUTE)}${seconds}`;
}

export function durationText(nanos: bigint): string {
  const [sign, size] = nanos < 0n ? ['-', -nanos] : ['', nanos];
  const seconds = `${(size % MINUTE) / SECOND}.${padded(size % SECOND, 9)}`.replace(/\.?0*$/, '');
  const fields = [`${size / HOUR}H`, `${(size % HOUR) / MINUTE}M`, `${seconds}S`].filter(
    (field) => !/^0\D$/.test(field),
  );
  return `PT${fields.map((field) => sign + field).join('') || '0S'}`;
}

function secondsIn(text = '0'): bigint {
  const [whole, fraction = ''] = text.replace('-', '').split('.');
  return BigInt(whole + fraction.padEnd(9, '0')) * (text.startsWith('-') ? -1n : 1n);
}

export function parseTime(text: string): bigint | undefined {
  const [, hours, minutes, seconds] = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?$/.exec(text) ?? [];
  return hours === undefined ? undefined : BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + secondsIn(seconds);
}

/** A date, with a time or without. */
export function parseMoment(text: string): bigint | undefined {
  const [, date, time = '00:00'] = /^([+-]?\d{4,9}-\d\d-\d\d)(?:T([^Z]+)Z?)?$/.exec(text) ?? [];
  if (date === undefined) return undefined;
  const start = startOfDay(Number(date.slice(0, -6)), Number(date.slice(-5, -3)), Number(date.slice(-2)));
  const nanos = parseTime(time);
  return nanos === undefined || dateText(start) !== date ? undefined : start + nanos;
}

export function parseDuration(text: string): bigint | undefined {
  const fields = /^P(?!$)(?:(-?\d+)D)?(?:T(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?\d+(?:\.\d{1,9})?)S)?)?$/.exec(text);
  if (fields === null) return undefined;
  const [, days = 0, hours = 0, minutes = 0, seconds] = fields;
  return BigInt(days) * DAY + BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + secondsIn(seconds);
}
