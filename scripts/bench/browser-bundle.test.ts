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

test.each(['jdk17', 'jdk21', 'jdk25'])(
  'from %s, only a bundle that imports NearestMath has any of it',
  async (entry) => {
    const isNearest = (file: string) => file.startsWith('engine/math/nearest');
    expect((await browserBundle('Math', entry)).files.filter(isNearest)).toEqual([]);
    const { code, files } = await browserBundle('NearestMath', entry);
    expect(files).toContain('engine/math/nearest/tables.generated.ts');
    expect(runInNewContext(`${code}; used.pow(10, -5)`)).toBe(1e-5);
  },
);

test('compact formats come only with NumberFormat, and their data only with its own entry', async () => {
  const compactFiles = async (name: string, entry: string) =>
    (await browserBundle(name, entry)).files.filter((file) => file.includes('compact'));
  expect(await compactFiles('DecimalFormat', 'jdk25')).toEqual([]);
  expect(await compactFiles('Locale', 'locales')).toEqual([]);
  const withNumberFormat = await compactFiles('NumberFormat', 'jdk25');
  expect(withNumberFormat).toContain('engine/text/compact/built-in.generated.ts');
  expect(withNumberFormat).not.toContain('engine/text/compact/all.generated.ts');
});
