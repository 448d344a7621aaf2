import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { readSnippetSuite } from '../suites/snippet-suite.js';
import { markOf, specifiedResults } from './specified.js';

test.each([
  ['15.25', 'boolean t = true; long l = 99999999L; double d = t ? l : 0f; d', 'double 1.0E8'],
  ['15.29', 'byte b = (int) (1L >>> 1L); b', 'byte 0'],
  ['5.6', 'int k = 1; byte b = 1; short s = 2; switch (k) { case 1 -> b; case 2 -> s; default -> 0; }', 'short 1'],
  ['16.2.10', 'int f = 0; final int x; while (f++ < 2) { if (false) x = 0; } x = 1; x', 'does not compile'],
])('by JLS %s, %s gives %s', (_, source, answer) => expect(specifiedResults(source, 17)).toEqual([answer]));

test('a conditional on which javac keeps to the specification has no other answer', () => {
  expect(specifiedResults('boolean t = true; long l = 7L; double d = t ? l : 0f; d', 17)).toEqual([]);
});

test("the corpus's marks are the answers that a target is allowed", () => {
  const marked = readdirSync(packageFile('corpus/snippets'))
    .flatMap((name) => readSnippetSuite(packageFile('corpus/snippets', name)))
    .filter(({ specified }) => specified);
  expect(marked.length).toBeGreaterThan(30);
  expect(marked.map(({ source }) => markOf(source))).toEqual(marked.map(({ specified }) => specified));
});
