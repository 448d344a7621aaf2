import { expect, test } from '@jest/globals';
import { describeWithChromium, expectListed, useBrowser } from '../../testing/browser.js';
import { finding, run } from '../../testing/runs.js';
import { renderHtml } from './render-html.js';

const numbered = Array.from({ length: 40 }, (_, index) => `f${index}`);
const many = run([
  ...numbered.map((id) => finding(id)),
  finding('old', { op: 'int/int', status: 'known' }),
  finding('older', { op: 'Long.signum(long)', status: 'known' }),
]);
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

describeWithChromium('the view in the URL', () => {
  const open = useBrowser();

  test('Reload keeps the search, the filters, the open cards, the length of the list, the theme and the place', async () => {
    const page = await open(await renderHtml(many, 'out'));
    const light = await background(page);
    await page.getByLabel('Switch between light and dark').click();
    await page.getByLabel('Search the operations').fill('signum');
    await page.getByLabel('Search the findings').fill('sqrt');
    await page.getByLabel('Java class').selectOption('Math');
    await page.getByRole('button', { name: 'New 40' }).click();
    await page.locator('.cause > summary').first().click();
    await page.getByRole('button', { name: 'Show more findings' }).click();
    await page.click('#finding-f30 > summary');
    await page.waitForFunction(() => location.hash.includes('f30') && history.state.scrollY === scrollY);
    const look = async () => [await page.innerText('main'), await background(page), await page.evaluate(() => scrollY)];
    const before = await look();

    await page.reload();
    await page.waitForSelector('#finding-f30[open]');
    expect(await look()).toEqual(before);
    expect(await background(page)).not.toBe(light);
    expect(await page.getByLabel('Search the findings').inputValue()).toBe('sqrt');
    expect(await page.getByLabel('Java class').inputValue()).toBe('Math');
  });

  test('a link brings a filter, Back undoes a whole search, and a section keeps both', async () => {
    const page = await open(await renderHtml(many, 'out'), {}, '#findings?status=known');
    await expectListed(page, ['old', 'older']);
    await page.getByLabel('Search the findings').pressSequentially('signum');
    await expectListed(page, ['older']);
    await page.getByRole('link', { name: 'Coverage' }).click();
    expect(new URL(page.url()).hash).toBe('#coverage?q=signum&status=known');
    await page.goBack();
    await page.goBack();
    await expectListed(page, ['old', 'older']);
    expect(await page.getByLabel('Search the findings').inputValue()).toBe('');
  });

  test('a link to a finding that is filtered out, or absent, says so', async () => {
    const page = await open(await renderHtml(many, 'out'), {}, '#finding-f39?status=known');
    await expectListed(page, ['f39', 'old', 'older']);
    expect(await page.innerText('#findings > .note')).toContain('the filters leave it out');
    await page.getByRole('link', { name: 'Clear the filters' }).click();
    await expectListed(page, ['f39', ...numbered.slice(0, 25)]);

    await page.evaluate(() => (location.hash = 'finding-0123'));
    expect(await page.innerText('[role=alert]:focus')).toContain('finding 0123, which is not in this report');
    const clean = await open(await renderHtml(run(), 'out'), {}, '#finding-f1');
    expect(await clean.innerText('[role=alert]')).toContain('It may have been fixed');
  });
});
