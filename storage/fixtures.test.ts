// What users have stored opens in every later release. The fixtures are as their format was written: never edit one.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { findOperation } from '../engine/catalogue/index.js';
import { findingId } from '../harness/group/finding-id.js';
import { loadArguments } from '../values/operation-types.js';
import { readBaseline } from './baseline/file.js';
import { readCorpus } from './corpus/corpus.js';
import { renderHtml } from '../reports/html/render-html.js';
import { readRun } from './run/read-run.js';
import { scratchPaths } from '../testing/scratch-folder.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/format-1/${name}`, import.meta.url));
const loaded = ({ op, args }) => [op, ...loadArguments(findOperation(op), args)];
const EXAMPLES = [
  ['(byte)double', Infinity],
  ['int/int', 0, 0],
];

test('a run of format 1 opens and renders', async () => {
  const run = readRun(fixture('run.json'));
  expect(run.findings.map(({ op, cause }) => findingId(op, cause))).toEqual(run.findings.map(({ id }) => id));
  expect(await renderHtml(run, 'out')).toContain('(byte) Double.POSITIVE_INFINITY');
});

test('a baseline of format 1 opens', () => {
  const { findings } = readBaseline(fixture('baseline.json'));
  expect(findings.map(loaded)).toEqual(EXAMPLES);
  expect(findings[0].reason).toBe('Our callers clamp first.');
});

test('a corpus of format 1 opens', () => {
  expect(readCorpus(fixture('corpus.jsonl')).map(({ input }) => loaded(input))).toEqual(EXAMPLES);
});

test.each([
  ['corpus', readCorpus, (args) => `{"format":1,"kind":"corpus"}\n{"op":"-int","args":${args}}`],
  ['baseline', readBaseline, (args) => `{"format":1,\n"findings":[{"args":${args}}]}`],
  ['run', readRun, (args) => `{"format":1,\n"findings":${args}}`],
])('a %s that is nested without end is refused, with its line', (name, read, textWith) => {
  const file = scratchPaths()(name);
  writeFileSync(file, textWith('['.repeat(100_000) + ']'.repeat(100_000)));
  expect(() => read(file)).toThrow(/line 2: this is nested more than/);
  writeFileSync(file, textWith('['.repeat(100_000)));
  expect(() => read(file)).toThrow(/line \d: .*nested too deeply/);
});
