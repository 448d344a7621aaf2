import type { Fault } from '../fault.js';
import { bigFaults } from './big.js';
import { heldOutFaults } from './held-out.js';
import { langFaults } from './lang.js';
import { mathFaults } from './math.js';
import { operatorFaults } from './operators.js';
import { randomFaults } from './random.js';
import { textFaults } from './text.js';

export const faults: readonly Fault[] = [
  ...operatorFaults,
  ...mathFaults,
  ...langFaults,
  ...randomFaults,
  ...bigFaults,
  ...textFaults,
  ...heldOutFaults,
];
