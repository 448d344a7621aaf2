import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { readSnippetSuite, recordedFor } from '../../harness/suites/snippet-suite.js';
import { JDK_PROFILES } from '../core/jdk.js';
import { evaluate, explain } from './index.js';

const FOLDER = 'corpus/snippets';

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const cases = readSnippetSuite(`${FOLDER}/${file}`);
  const differences = (run, jdk) =>
    cases.flatMap((snippet) => {
      const { answer, output } = run(snippet.source, { jdk });
      const recorded = recordedFor(snippet, jdk);
      return answer === recorded.answer && output === recorded.output ? [] : [{ ...snippet, got: { answer, output } }];
    });

  test.each(JDK_PROFILES)('gets the answers of JDK %d', (jdk) => {
    expect(cases.length).toBeGreaterThan(0);
    expect(differences(evaluate, jdk)).toEqual([]);
  });

  test('gets the same answers step by step, with no constant folded', () => {
    expect(differences(explain, 17)).toEqual([]);
  });
});
