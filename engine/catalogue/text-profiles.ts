import * as jdk17 from '../text/jdk17.js';
import * as jdk21 from '../text/jdk21.js';
import * as jdk25 from '../text/jdk25.js';
import { type EngineFunction, perJdk } from './operation.js';

export const profiles = { 17: jdk17, 21: jdk21, 25: jdk25 };

/** An implementation that takes its classes from the profile. */
export function using(choose: (classes: typeof jdk25) => EngineFunction) {
  return perJdk((jdk) => choose(profiles[jdk]));
}
