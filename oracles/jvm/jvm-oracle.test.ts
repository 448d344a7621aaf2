import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { children } from '../process/children.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { findJdk } from './find-jdk.js';
import { openJvmOracle } from './jvm-oracle.js';

describeWithJdk('a JVM that fills up with locales', () => {
  test('is replaced, and every case is answered', async () => {
    const operation = findOperation('Currency.getSymbol(Locale)') as Operation;
    const oracle = await openJvmOracle(await findJdk());
    let replacements = 0;
    const count = () => replacements++;
    children.on('started', count);
    const size = 200;
    const padding = '-abcdefgh'.repeat(100);
    const ask = async (number: number) => {
      const locales = Array.from({ length: size }, (_, row) => `en-US-x-${number}-${row}${padding}`);
      const answers = await oracle.ask(operation, { size, columns: [Array(size).fill('USD'), locales] });
      expect([answers.failures, answers.results]).toEqual([[], Array(size).fill('$')]);
    };
    try {
      for (let first = 0; first < 400 && replacements === 0; first += 4) {
        await Promise.all([0, 1, 2, 3].map((offset) => ask(first + offset)));
      }
      expect(replacements).toBe(1);
    } finally {
      children.off('started', count);
      await oracle.close();
    }
  });
});
