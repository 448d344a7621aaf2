import type { Judge } from './judge.js';
import { nanBits } from './nan-bits.js';
import { signOfNaN } from './sign-of-nan.js';
import { withinUlps } from './within-ulps.js';

/** The judge of each tolerance rule in the catalogue. */
export const judges: Readonly<Record<string, Judge>> = {
  'sign-of-nan': signOfNaN,
  'nan-bits': nanBits,
  ulps: withinUlps,
};
