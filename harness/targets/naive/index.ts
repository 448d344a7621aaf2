// Each operation as a JavaScript programmer would honestly first write it. Nothing here is broken on purpose.
import type { AdapterFunctions } from '../../../oracles/functions/adapter-dialect.js';
import { naiveBig } from './big.js';
import { naiveFormatter } from './formatter.js';
import { naiveLang } from './lang.js';
import { naiveMath } from './math.js';
import { naiveOperators } from './operators.js';
import { naiveText } from './text.js';
import { naiveTimeUnit } from './time-unit.js';

export const naive: AdapterFunctions = {
  ...naiveOperators,
  ...naiveMath,
  ...naiveTimeUnit,
  ...naiveLang,
  ...naiveBig,
  ...naiveFormatter,
  ...naiveText,
};
