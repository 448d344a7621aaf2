import type { Settings } from '../settings/settings.js';
import type { Notation } from './notation.js';

/** The whole state of a CompactNumberFormat. */
export interface CompactSettings {
  readonly notation: Notation;
  /** For the number between a prefix and a suffix. These are the ones that the setters change. */
  readonly settings: Settings;
  /** For a number that is written in full. */
  readonly inFull: Settings;
}
