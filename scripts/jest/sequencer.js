// With no timings cached, Jest starts the largest files first. These are small but slow, and would end the run alone.
import Sequencer from '@jest/test-sequencer';

const SLOWEST = /(fuzz|runtimes|conform|open-sides|matcher|history)\.test\.ts$/;

export default class extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => (path.endsWith('package.test.ts') ? 0 : SLOWEST.test(path) ? 1 : 2);
    return super.sort(tests).sort((one, other) => rank(one) - rank(other));
  }
}
