import { expect, test } from '@jest/globals';
import axe from 'axe-core';
import { copied, describeWithChromium, expectListed, useBrowser } from '../../testing/browser.js';
import { double, finding, hopelessRun, hostileRun, run, tally, text } from '../../testing/runs.js';
import { wordingOf } from '../../storage/run/mistakes.js';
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
const everyday = { args: [double(19.99)], java: 'price(19.99)', expected: text('19.99'), actual: text('19.990') };
const diagnosed = (mistake) => ({ diagnosis: { mistake, explained: 7, tried: 7 } });
const explained = run([
  finding('odd', { op: 'int/int' }),
  finding('far', { op: 'int*int', onlyExtreme: true, ...diagnosed('int-product') }),
  ...['a', 'b', 'c'].map((id) => finding(id, { op: `${id}.price(double)`, everyday, ...diagnosed('lost-scale') })),
]);
const price = { label: 'format(1234.56)', expected: text('1\u00a0234,56 $'), actual: text('1\u202f234,56 $ CA') };
const upgrade = run(
  [
    finding('fr', { op: 'NumberFormat.getCurrencyInstance(Locale)', probes: [price], ...diagnosed('locale-prices') }),
    finding('nan', { title: 'NaN where Java gives a number' }),
  ],
  {
    reference: { name: 'JDK', version: '17.0.15' },
    target: { name: 'JDK', version: '25.0.1', spec: 'jvm:/jdk' },
    causes: [
      {
        id: 'locale-prices',
        title: 'Prices print differently',
        findings: ['fr'],
        locales: ['fr-CA', 'fr-CH'],
        changes: [{ locales: ['fr-CA'], label: '1234.56', expected: price.expected.text, actual: price.actual.text }],
      },
    ],
  },
);
const textsIn = (page) => (selector) => page.locator(selector).allTextContents();
const cellsOf = (page, name) => page.locator('#coverage tr', { hasText: name }).first().locator('td');
const looksOf = (page, name) =>
  cellsOf(page, name).evaluateAll((cells) => cells.map((cell) => `${cell.textContent} ${cell.className}`.trim()));

test('a small run makes a small file: no library of the server slips into the script', async () => {
  expect((await renderHtml(clean, 'out')).length).toBeLessThan(120_000);
});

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
    const texts = textsIn(page);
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
    const page = await open(await renderHtml(mixed, 'my out'), {}, '#finding-ulp');
    expect(await copied(page, 'Copy Java')).toBe('Math.sqrt(0.1)');
    expect(await copied(page, 'Copy Jest test')).toBe("test('ulp', () => {});");
    expect(await copied(page, 'Copy link')).toBe(page.url());
    await page.evaluate(() => (navigator.clipboard.writeText = undefined));
    expect(await copied(page, 'Copy replay')).toBe("npx samebits replay 'my out' ulp");

    await page.getByLabel('Search the findings').fill('MIN -0');
    await expectListed(page, ['zero']);
    expect(await textsIn(page)('.views button')).toEqual(['All 1', 'New 0', 'Known 1', 'Fixed 0']);
    for (const blank of [String.raw`\u202f`, '\u202f']) {
      await page.getByLabel('Search the findings').fill(blank);
      await expectListed(page, ['blank']);
    }
    await page.getByLabel('Search the findings').fill('');
    await page.getByLabel('Java class').selectOption('operators');
    await expectListed(page, ['wrap', 'mended']);
    await page.getByRole('button', { name: 'Fixed 1' }).press('Enter');
    await expectListed(page, ['mended']);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.innerText('#finding-mended')).toMatch(/its example now passes[^]*It no longer occurs/);

    await page.getByLabel('Search the operations').fill('sqrt');
    await page.waitForFunction(() => document.querySelectorAll('#coverage tbody tr').length === 2);
    const cells = await page.locator('#coverage tbody tr:last-child > *').allTextContents();
    expect(cells).toEqual(['Math.sqrt(double)', '1.0k', '✕ 7', '✕ 7.0%', '10']);
  });

  test('leads with the causes, each with an everyday example and a fix, or says that it is unexplained', async () => {
    const page = await open(await renderHtml(explained, 'out'), { viewport: { width: 1280, height: 720 } });
    const [scale, product, odd] = await Promise.all(
      ['.cause', '#cause-int-product', '#cause-unexplained-ulps'].map((card) => page.innerText(card)),
    );
    const { title, fix } = wordingOf('lost-scale');
    for (const part of [title, '3 findings', 'price(19.99)', '"19.990"', fix]) expect(scale).toContain(part);
    expect(product).toMatch(/Only extreme inputs[^]*Use Math.imul/);
    expect(odd).toContain('Unexplained');
    const second = await page.locator('.cause').nth(1).boundingBox();
    expect(second.y + second.height).toBeLessThan(720);
    expect(await copied(page, 'Copy fix')).toBe(fix);

    await page.getByRole('link', { name: 'See 3 findings' }).click();
    await expectListed(page, ['a', 'b', 'c']);
    expect(await textsIn(page)('#finding-a .case :is(h3, pre)')).toEqual([
      'An everyday example',
      'price(19.99)',
      'The smallest example',
      'Math.sqrt(0.1)',
    ]);
  });

  test('names two JDKs, and shows which prices print differently and where', async () => {
    const page = await open(await renderHtml(upgrade, 'out'));
    const texts = textsIn(page);
    expect(await texts('#cause-locale-prices .evidence > table th')).toEqual([
      '1234.56 in',
      'JDK 17',
      'JDK 25',
      'French (Canada)',
    ]);
    expect(await texts('#cause-locale-prices .evidence > table mark')).toEqual(['\\u00a0', '\\u202f', ' CA']);
    expect(await page.textContent('#locales-locale-prices')).toMatch(/2 locales.*fr-CA.*fr-CH/);
    expect(await texts('#finding-fr tbody th')).toEqual(['format(1234.56)']);
    expect(await texts('#finding-nan :is(.title, .answers dt, .sides span, .distance)')).toEqual([
      'NaN where JDK 17 gives a number',
      ...['JDK 17', 'JDK 25', 'JDK 17', 'JDK 25'],
      'JDK 25 is 1 ulp above JDK 17.',
    ]);
  });

  test("shows a class's calls in both languages, the part that differs, the lines to look at and what was not tried", async () => {
    const java = 'var cart = new com.acme.Cart();\ncart.total()';
    const port = 'const cart = new Cart();\ncart.total()';
    const lines = {
      java: { file: 'Cart.java', line: 6, text: 'n > 9' },
      port: { file: 'cart.ts', line: 4, text: 'n >= 9' },
    };
    const total = finding('total', { op: 'com.acme.Cart.total()', java, port, part: '.vat[FOOD]', lines });
    const unpaired = [{ id: 'com.acme.Cart.save(File)', reason: 'uses the type java.io.File' }];
    const page = await open(await renderHtml(run([total], { unpaired }), 'out'));
    expect([await copied(page, 'Copy Java'), await copied(page, 'Copy JavaScript')]).toEqual([java, port]);
    for (const card of ['.cause', '.finding'])
      expect(await page.innerText(card)).toMatch(/differ in .vat\[FOOD\][^]*Cart.java:6 n > 9\s+cart.ts:4 n >= 9/);
    expect(await cellsOf(page, 'Cart.save').innerText()).toBe('Not checked: it uses the type java.io.File');
  });

  test('paints green only what was compared, lists what was not, and gives no verdict on it', async () => {
    const classes = (cases) => ({ classes: { huge: { cases, mismatches: 0 } } });
    const ops = [
      tally('A.few()', 0, classes(64)),
      tally('A.many()', 0, { cases: 2e6, same: 2e6, ...classes(2e6) }),
      tally('B.some()', 0, { same: 400, unsupported: 600, ...classes(1000) }),
      tally('B.none()', 0, { same: 0, unsupported: 1000, ...classes(1000) }),
    ];
    const page = await open(await renderHtml(run([], { ops, declared: true, unsupportedOps: ['A.absent()'] }), 'out'));
    expect(await page.innerText('.summary')).toMatch(/No verdict; not checked: 1 operation[^]*Not checked: B.none/);
    expect(await looksOf(page, 'A.many')).toEqual(['2.0M', '0 none', '2.0M good depth-3']);
    expect(await looksOf(page, 'A.few')).toEqual(['1.0k', '0 none', '64']);
    expect(await looksOf(page, 'A 2 of 3 checked')).toEqual(['2.0M', '0 none', '2.0M']);
    expect(await looksOf(page, 'B.some')).toEqual(['400', '600 doubt', '≤ 1.0k doubt']);
    expect(await cellsOf(page, 'B.none').innerText()).toBe('Not checked: of 1,000 cases, unsupported: 1,000');
    expect(await cellsOf(page, 'A.absent').innerText()).toBe('Not checked: the target lacks it');
    expect(await page.textContent('#columns')).toContain('hugeFrom 2⁶⁴ up');
  });

  test('puts the failing topics of conform first, and counts every unsupported case', async () => {
    const row = (topic, passed, failed, unsupported) => ({ suite: 'vectors', topic, passed, failed, unsupported });
    const suites = [row('Math', 0, 0, 40_000), row('Long', 9, 0, 0), row('operators', 5, 7, 602)];
    const page = await open(await renderHtml(run([finding('a')], { command: 'conform', suites }), 'out'));
    expect(await page.innerText('.verdicts')).toMatch(/Unsupported\s+40,602/);
    expect(await page.locator('#suites tbody th:visible').allInnerTexts()).toEqual([
      'vectors: operators',
      'vectors: Long',
    ]);
    expect(await page.innerText('#other-topics')).toBe(
      'No case was compared in 1 other topic: 40,000 unsupported cases',
    );
  });

  test('says why a difference is within spec, and draws no distance for an open sign', async () => {
    const ops = [
      ...clean.ops,
      tally('Math.copySign(double,double)', 0, { same: 990, withinSpec: 10, ulps: { 63: 10 } }),
    ];
    const page = await open(await renderHtml(run([], { ops }), 'out'));
    expect(await textsIn(page)('#within-spec figcaption')).toEqual([
      expect.stringMatching(/all are 1 ulp away.*last digits/),
      '10 of 1,000 cases within spec. Java leaves open which sign a NaN gives.',
    ]);
  });

  test('shows what has changed since an earlier run', async () => {
    const [before, now] = [run([finding('old'), finding('both')]), run([finding('both'), finding('fresh')])];
    const page = await open(await renderHtml(now, 'out', before));
    expect(await page.innerText('.summary')).toContain('1 appeared, 1 gone, 1 unchanged');
    await page.getByRole('button', { name: 'Appeared 1' }).click();
    await expectListed(page, ['fresh']);
    await page.getByRole('button', { name: 'Gone 1' }).click();
    await expectListed(page, ['old']);
    expect(await page.innerText('#finding-old')).toContain('This run did not meet it');
  });

  test('holds every finding of a hopeless target, draws few, and follows a link to the last', async () => {
    const html = await renderHtml(hopelessRun(5, 16), 'out');
    expect(Buffer.byteLength(html)).toBeLessThan(5e6);
    const page = await open(html, {}, '#finding-1199-4');
    await page.waitForSelector('#finding-1199-4[open] > summary:focus');
    expect(await page.evaluate(() => document.querySelectorAll('*').length)).toBeLessThan(6000);
    await page.getByRole('button', { name: 'Show more findings' }).press('Enter');
    await page.waitForSelector('#finding-5-0 > summary:focus');
    expect(await page.innerText('#findings [role=status]')).toBe('Showing 75 of 6,000 findings.');
  });

  test('keeps hostile text as text', async () => {
    const html = await renderHtml(hostileRun(), '</script> $(x)');
    expect(html).not.toMatch(/<img|\0|\p{Cs}|\u202e/u);
    const page = await open(html, {}, `#finding-a?cause=${encodeURIComponent('<img src=x>')}`);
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
    ['diagnosed', 'light', 360, explained],
    ['JDK to JDK', 'dark', 360, upgrade],
    ['hostile', 'light', 360, hostileRun()],
  ])('a %s run in the %s theme, %i px wide, passes axe and fits', async (_, colorScheme, width, shown) => {
    const page = await open(await renderHtml(shown, 'out'), { colorScheme, viewport: { width, height: 800 } });
    await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const small = await page.$$eval('a, button, input, select, summary', (controls) =>
      controls.filter((each) => each.getBoundingClientRect().height < 44).map((each) => each.outerHTML),
    );
    expect(width < 640 ? small : []).toEqual([]);
  });
});
