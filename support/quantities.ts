// Numbers for people, the same in every locale.

export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 case`, `2,000 cases` */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** `870`, `12k`, `3.4M` */
export function compact(count: number): string {
  const [unit, suffix] = count >= 999.5e6 ? [1e9, 'G'] : count >= 999.5e3 ? [1e6, 'M'] : [1e3, 'k'];
  return count < 1000 ? String(count) : `${(count / unit).toFixed(count < 9.95 * unit ? 1 : 0)}${suffix}`;
}

/** `38%`, `0.4%`, `1 in 52,000`. Only all is `100%`. */
export function share(part: number, whole: number): string {
  if (part >= whole) return '100%';
  const percent = (100 * part) / whole;
  if (percent >= 99) return `${Math.min(percent, 99.9).toFixed(1)}%`;
  if (percent >= 0.1 || part === 0) return `${percent.toFixed(percent < 9.95 && part > 0 ? 1 : 0)}%`;
  return `1 in ${grouped(Number((whole / part).toPrecision(2)))}`;
}

export function duration(seconds: number): string {
  if (seconds < 0.995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
