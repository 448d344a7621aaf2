import { bigSources } from './families/big/index.js';
import { collectionSources } from './families/collections.js';
import { formatterSources } from './families/formatter/index.js';
import { langSources } from './families/lang/index.js';
import { mathSources } from './families/math/index.js';
import { randomSources } from './families/random/index.js';
import { textSources } from './families/text/index.js';
import type { Sources } from './random/source.js';

/** Every family's generators. */
export const families: readonly Sources[] = [
  //
  langSources,
  bigSources,
  collectionSources,
  formatterSources,
  mathSources,
  randomSources,
  textSources,
];
