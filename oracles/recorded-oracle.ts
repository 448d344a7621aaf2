import type { Jdk } from '../engine/core/jdk.js';
import { createAnswers } from './answers.js';
import type { Oracle } from './oracle.js';

/** Stands in for a JDK when the cases bring their own answers. It can answer no other case. */
export function recordedOracle(jdk: Jdk, version = String(jdk)): Oracle {
  return {
    name: 'answers recorded from JDK',
    version,
    isRecorded: true,
    supports: (operation) => operation.since <= jdk,
    async ask(operation, { size }) {
      const answers = createAnswers(operation, size);
      for (let row = 0; row < size; row++) answers.fail(row, { kind: 'unsupported', name: 'not recorded' });
      return answers;
    },
    async close() {},
  };
}
