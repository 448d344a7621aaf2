import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { readSnippetSuite, recordedFor } from './snippet-suite.js';

function suiteOf(...lines: object[]) {
  const file = path.join(scratchFolder(), 'mine.jsonl');
  writeFileSync(file, lines.map((line) => JSON.stringify(line)).join('\r\n'));
  return readSnippetSuite(file);
}

test('a suite needs neither header nor topics, and each JDK answers as the one before unless it has a field', () => {
  const [snippet] = suiteOf({ source: 's', answer: 'a', jdk21: 'b', output25: 'c' });
  expect(snippet.topic).toBe('mine');
  expect(([17, 21, 25] as const).map((jdk) => recordedFor(snippet, jdk))).toEqual([
    { answer: 'a', output: '' },
    { answer: 'b', output: '' },
    { answer: 'b', output: 'c' },
  ]);
});

test('a bad case and a newer format are refused by line', () => {
  expect(() => suiteOf({ format: 1, kind: 'snippets' }, { source: '1' })).toThrow(/line 2: "answer"/);
  expect(() => suiteOf({ format: 2, kind: 'snippets' })).toThrow(/line 1: .*Upgrade/);
});
