import type { Judge } from './judge.js';

/** The judge of each tolerance rule in the catalogue. */
export const judges: Readonly<Record<string, Judge>> = {
  //
};
