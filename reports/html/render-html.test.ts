import { expect, test } from '@jest/globals';
import axe from 'axe-core';
import { describeWithChromium, useBrowser } from '../../testing/browser.js';
import { double, finding, hopelessRun, hostileRun, run, tally, text } from '../../testing/runs.js';
import { renderHtml } from './render-html.js';

const long = (text, bits) => ({ kind: 'value', type: 'long', text, bits, stored: text });
const mixed = run(
  [
    finding('ulp', { expected: double(1), actual: double(1 + 2 ** -52), explanation: ['0.1 is a double'] }),
    finding('zero', { op: 'Math.min(double,double)', title: '−0 where Java gives +0', status: 'known', reason: 'why' }),
    finding('wrap', { op: 'long*long', expected: long('-1', 'f'.repeat(16)), actual: long('0', '0'.repeat(16)) }),
    finding('blank', { op: 'NumberFormat.format(long)', expected: text('1\u202f000'), actual: text('1 000') }),
    finding('mended', { op: 'int/int', status: 'fixed', count: 0 }),
  ],
  { unsupportedOps: ['Math.cbrt(double)'], notices: ['A notice.'] },
);
const clean = run([], { ops: [tally('Math.sin(double)', 0, { same: 900, withinSpec: 100, ulps: { 0: 100 } })] });
const shownIds = (page) => page.$$eval('.finding', (cards) => cards.map((card) => card.id.slice('finding-'.length)));
const expectShown = async (page, ids) => {
  await page.waitForFunction((count) => document.querySelectorAll('.finding').length === count, ids.length);
  expect(await shownIds(page)).toEqual(ids);
};
const copied = async (page, name) => {
  const button = await page.getByRole('button', { name }).first().elementHandle();
  await button.click();
  await page.waitForFunction((element) => element.textContent.includes('Copied'), button);
  return page.evaluate(() => navigator.clipboard.readText());
};

test('stays under 5 MB however long the answers are, and says what it left out', async () => {
  const html = await renderHtml(hopelessRun(1, 3000), 'out');
  expect(Buffer.byteLength(html)).toBeLessThan(5e6);
  expect(html).toContain('1,200 new findings');
  expect(html).toMatch(/\d+ more findings did not fit/);
});

describeWithChromium('the report in a browser', () => {
  const open = useBrowser();

  test('says what was compared, and shows bits, exact values and invisible characters', async () => {
    const page = await open(await renderHtml(mixed, 'out'));
    expect(await page.innerText('.summary')).toMatch(
      /3 new findings, 1 known, 1 fixed; not checked: 1 operation that the target lacks\s+my-port against OpenJDK 17/,
    );
    const texts = (selector) => page.locator(selector).allTextContents();
    expect(await texts('#finding-ulp .fields small')).toEqual(['sign', 'exponent', 'fraction', '', '', '']);
    expect(await texts('#finding-ulp .bits mark')).toEqual(['0', '1']);
    expect(await texts('#finding-ulp .answers .exact')).toEqual([
      'exactly 1.0000000000000002220446049250313080847263336181640625',
    ]);
    expect(await texts('#finding-ulp .distance')).toEqual(['The target is 1 ulp above Java.']);
    expect(await texts('#finding-ulp .steps')).toEqual(['0.1 is a double']);
    expect(await texts('#finding-ulp figcaption')).toEqual([
      expect.stringContaining('2⁻⁴'),
      expect.stringContaining('all are 1 ulp away'),
    ]);
    expect(await texts('#finding-wrap .bits mark')).toEqual(Array(8).fill(['11111111', '00000000']).flat());
    expect(await texts('#finding-blank mark')).toEqual(['\\u202f', ' ']);
  });

  test('searches, filters, copies and unfolds by keyboard', async () => {
    const page = await open(await renderHtml(mixed, 'my out'));
    expect(await copied(page, 'Copy Java')).toBe('Math.sqrt(0.1)');
    expect(await copied(page, 'Copy Jest test')).toBe("test('ulp', () => {});");
    await page.evaluate(() => (navigator.clipboard.writeText = undefined));
    expect(await copied(page, 'Copy replay')).toBe("npx samebits replay 'my out' ulp");

    await page.getByLabel('Search the findings').fill('MIN -0');
    await expectShown(page, ['zero']);
    await page.getByLabel('Search the findings').fill('');
    await page.getByLabel('Java class').selectOption('operators');
    await expectShown(page, ['wrap', 'mended']);
    await page.getByRole('button', { name: 'Fixed 1' }).press('Enter');
    await expectShown(page, ['mended']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.isVisible('#finding-mended .permalink')).toBe(true);

    await page.getByLabel('Search the operations').fill('sqrt');
    await page.waitForFunction(() => document.querySelectorAll('#coverage tbody tr').length === 2);
    const cells = await page.locator('#coverage tbody tr:last-child > *').allTextContents();
    expect(cells).toEqual(['Math.sqrt(double)', '1.0k', '✕ 7', '✕ 7.0%', '10']);
  });

  test('shows what has changed since an earlier run', async () => {
    const [before, now] = [run([finding('old'), finding('both')]), run([finding('both'), finding('fresh')])];
    const page = await open(await renderHtml(now, 'out', before));
    expect(await page.innerText('.summary')).toContain('1 appeared, 1 gone, 1 unchanged');
    await page.getByRole('button', { name: 'Appeared 1' }).click();
    await expectShown(page, ['fresh']);
    await page.getByRole('button', { name: 'Gone 1' }).click();
    await expectShown(page, ['old']);
  });

  test('holds every finding of a hopeless target, draws few, and follows a link to the last', async () => {
    const html = await renderHtml(hopelessRun(5, 16), 'out');
    expect(Buffer.byteLength(html)).toBeLessThan(5e6);
    const page = await open(html, {}, '#finding-1199-4');
    await page.waitForSelector('#finding-1199-4[open] > summary:focus');
    expect(await page.evaluate(() => document.querySelectorAll('*').length)).toBeLessThan(6000);
    await page.getByRole('button', { name: 'Show more' }).click();
    await page.waitForSelector('text=Showing 75 of 6,000 findings.');
  });

  test('keeps hostile text as text', async () => {
    const html = await renderHtml(hostileRun(), '</script> $(x)');
    expect(html).not.toMatch(/<img|\0|\p{Cs}|\u202e/u);
    const page = await open(html);
    expect(await page.locator('img').count()).toBe(0);
    const visible = String.raw`</script><img src=x onerror=alert(1)> ]]> --> a|b ${'`c`'} $(d) "e" 'f' \u0000 \ud800 \u001b[31m \u202e`;
    expect(await page.textContent('#finding-a .title')).toBe(`${visible}\\n#`);
    expect(await copied(page, 'Copy Java')).toBe(`${visible}\n#`);
    expect(await copied(page, 'Copy replay')).toBe("npx samebits replay '</script> $(x)' a");
  });

  test('can be read without its script', async () => {
    const many = run(Array.from({ length: 40 }, (_, index) => finding(`f${index}`, { java: `example(${index})` })));
    const page = await open(await renderHtml(many, 'out'), { javaScriptEnabled: false });
    expect(await page.innerText('body')).toMatch(/example\(0\)[^]*example\(39\)/);
  });

  test.each([
    ['failing', 'light', 1280, mixed],
    ['failing', 'dark', 360, mixed],
    ['clean', 'dark', 1280, clean],
    ['hostile', 'light', 360, hostileRun()],
  ])('a %s run in the %s theme, %i px wide, passes axe and fits', async (_, colorScheme, width, shown) => {
    const page = await open(await renderHtml(shown, 'out'), { colorScheme, viewport: { width, height: 800 } });
    await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const before = await background();
    await page.getByLabel('Switch between light and dark').click();
    expect(await background()).not.toBe(before);
  });
});
