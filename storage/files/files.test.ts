import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { UserError } from '../../support/user-error.js';
import { readBaseline, writeBaseline } from '../baseline/file.js';
import { addToCorpus, readCorpus } from '../corpus/corpus.js';
import { prepareOutput, writeReport, writeRunFile } from '../../reports/output.js';
import { readRun } from '../run/read-run.js';
import { scratchPaths } from '../../testing/scratch-folder.js';
import { finding, HOSTILE, hostileRun, run, text } from '../../testing/runs.js';
import { fileError } from './file-error.js';

const inFolder = scratchPaths();
const fixture = (name) => fileURLToPath(new URL(`../fixtures/format-1/${name}`, import.meta.url));
const inputsOf = (file) => readCorpus(file).map(({ input }) => input);
const utf16 = (content) => Buffer.from(content, 'utf16le');

const SAVED = {
  'with a byte-order mark': (content) => `\uFEFF${content}`,
  'as UTF-16LE with CRLF': (content) => utf16(`\uFEFF${content.replaceAll('\n', '\r\n')}`),
  'as UTF-16BE': (content) => utf16(`\uFEFF${content}`).swap16(),
  'as UTF-16 without a mark': utf16,
  'with CRLF': (content) => content.replaceAll('\n', '\r\n'),
  'with blank lines': (content) => `\n${content.replaceAll('\n', '\n \t\n')}`,
  'without a last line break': (content) => content.trimEnd(),
};

describe.each([
  ['run.json', readRun],
  ['baseline.json', readBaseline],
  ['corpus.jsonl', inputsOf],
])('%s', (name, read) => {
  const clean = readFileSync(fixture(name), 'utf8');
  const readSaved = (content) => {
    writeFileSync(inFolder(name), content);
    return read(inFolder(name));
  };
  const lines = clean.split('\n');
  const place = lines.findIndex((line) => line.includes('"op"'));
  const withLine = (change) => lines.with(place, change(lines[place])).join('\n');
  const here = `${inFolder(name)}, line ${place + 1}: `;

  test.each(Object.keys(SAVED))('reads the same %s', (way) => {
    expect(readSaved(SAVED[way](clean))).toEqual(read(fixture(name)));
  });

  test.each([
    ['broken syntax', withLine((line) => line.replace('"op":', '"op"')), `${here}this is not valid JSON`],
    ['a wrong type', withLine((line) => line.replace(/"op": ?"[^"]*"/, '"op":7')), here],
    [
      'a merge conflict',
      withLine((line) => `<<<<<<< HEAD\n${line}`),
      `${here}this is not valid JSON: a merge conflict`,
    ],
    [
      'another code page',
      Buffer.from(
        withLine(() => '"é"'),
        'latin1',
      ),
      `${here}this is not UTF-8`,
    ],
    ['its end cut off', clean.slice(0, -12), /, line \d+: this is not valid JSON/],
    ['a newer format', clean.replace(/"format": ?1/, '"format":2'), /format 2, newer .* Upgrade samebits/],
    ["another program's content", '{"name":"other"}', /line 1: .* so this is not a/],
  ])('is refused with %s', (_, content, message) => {
    expect(() => readSaved(content)).toThrow(message);
    expect(() => readSaved(content)).toThrow(UserError);
  });
});

test('hostile text survives every stored format', async () => {
  writeRunFile(inFolder('hostile'), hostileRun());
  const [{ locales, changes }] = hostileRun().causes;
  // Of a cause, only what its findings cannot tell is kept. The rest is worked out from them.
  const causes = expect.arrayContaining([expect.objectContaining({ id: 'locale-prices', locales, changes })]);
  expect(readRun(inFolder('hostile'))).toEqual({ ...hostileRun(), causes });

  const entry = { op: 'op', title: '', reason: HOSTILE, example: '', java: '', target: '', id: 'a', args: [HOSTILE] };
  writeBaseline(inFolder('hostile.json'), { format: 1, findings: [entry] });
  expect(readBaseline(inFolder('hostile.json')).findings).toEqual([entry]);

  await addToCorpus(inFolder('hostile.jsonl'), [finding('a', { args: [text(HOSTILE)] })]);
  expect(inputsOf(inFolder('hostile.jsonl'))[0].args).toEqual([HOSTILE]);
});

describe('the corpus', () => {
  const findings = (...values) => values.map((value) => finding('id', { args: [text(value)] }));

  test('holds each input once, in order, and can be joined to another', async () => {
    const file = inFolder('new', 'corpus.jsonl');
    await addToCorpus(file, findings('b', 'a'));
    writeFileSync(file, `\uFEFF${readFileSync(file, 'utf8')}`.repeat(2));
    await addToCorpus(file, findings('c', 'a'));
    expect(inputsOf(file).flatMap(({ args }) => args)).toEqual(['a', 'b', 'c']);
    expect(readdirSync(inFolder('new'))).toEqual(['corpus.jsonl']);
  });

  test('takes over the lock of a killed run', async () => {
    const file = inFolder('killed.jsonl');
    mkdirSync(`${file}.lock`);
    utimesSync(`${file}.lock`, 0, 0);
    await addToCorpus(file, findings('a'));
    expect(inputsOf(file)).toHaveLength(1);
  });
});

describe('the output folder', () => {
  test("keeps the user's files, and no rendering of an earlier run", async () => {
    const dir = inFolder('out');
    await writeReport(dir, run());
    writeFileSync(inFolder('out', 'notes.txt'), 'mine');
    expect(readdirSync(dir).sort()).toEqual(['index.html', 'junit.xml', 'notes.txt', 'run.json', 'summary.md']);
    prepareOutput(dir);
    writeRunFile(dir, run([], { partial: true }));
    expect(readdirSync(dir).sort()).toEqual(['notes.txt', 'run.json']);
  });

  test("is refused if a report would replace a file of the user's, or cannot be written", () => {
    mkdirSync(inFolder('site'));
    writeFileSync(inFolder('site', 'index.html'), '<h1>mine</h1>');
    expect(() => prepareOutput(inFolder('site'))).toThrow(/index\.html was not written by samebits/);
    expect(() => prepareOutput(inFolder('site', 'index.html', 'out'))).toThrow(/Cannot write to the output folder/);
  });
});

test('a full disk is named as the cause', () => {
  expect(fileError('write', 'known.json', { code: 'ENOSPC' }).message).toMatch(/known\.json: the disk is full/);
});
