import { didYouMean } from './did-you-mean.js';
import { UserError } from './user-error.js';

/** Refuses a misspelt setting, which would otherwise be ignored. */
export function checkKeys(settings: object, known: readonly string[], place: string, noun = 'setting'): void {
  const stray = Object.keys(settings).find((key) => !known.includes(key));
  if (stray !== undefined) throw new UserError(`${place}: there is no ${noun} "${stray}".${didYouMean(stray, known)}`);
}
