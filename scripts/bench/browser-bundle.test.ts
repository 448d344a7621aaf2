import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { browserBundle } from './browser-bundle.js';

test.each(['jdk17', 'jdk21', 'jdk25'])(
  'a bundle of BigDecimal from %s has no locale data and no parser',
  async (entry) => {
    const { code, files } = await browserBundle('BigDecimal', entry);
    expect(files).toContain('engine/big/big-decimal.ts');
    expect(files.filter((file) => !/^(<stdin>|engine\/(big|core|decimal|lang)\/)/.test(file))).toEqual([]);
    expect(code.length).toBeLessThan(50_000);
    expect(runInNewContext(`${code}; new used('19.99').multiply(used.TEN).toString()`)).toBe('199.90');
  },
);
