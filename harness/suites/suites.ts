// Suites are files of cases with Java's recorded answers: vectors and snippets, from corpus/ or from the user.
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { JDK_PROFILES, type Jdk } from '../../engine/core/jdk.js';
import { nearestProfile } from '../../oracles/jvm/find-jdk.js';
import { UserError } from '../../support/user-error.js';
import { packageFile } from '../../support/package-root.js';
import { readJsonLines } from '../../storage/files/read-json.js';
import { groupOf } from '../../reports/summary/operation-group.js';
import type { ListedCase } from '../tasks/tasks.js';
import { isSnippetSuite, listedSnippet, readSnippetSuite } from './snippet-suite.js';
import { readVectors, type Recording } from '../../storage/suites/vector-file.js';

export interface SuiteCase extends ListedCase {
  readonly suite: string;
  readonly topic: string;
}

export interface Suite {
  readonly file: string;
  /** The profiles for which it has answers. */
  readonly jdks: readonly Jdk[];
  /** Its headers, if it is a vector file. */
  readonly recordings: readonly Recording[];
  casesFor(jdk: Jdk): SuiteCase[];
}

export const SHIPPED_SUITES = ['vectors', 'snippets'];

function readSuite(file: string, suite: string): Suite {
  const lines = readJsonLines(file);
  if (lines.length === 0) throw new UserError(`${file} is empty: it has no case.`);
  if (isSnippetSuite(lines)) {
    const snippets = readSnippetSuite(file, lines);
    const casesFor = (jdk: Jdk): SuiteCase[] =>
      snippets.map((snippet) => ({ ...listedSnippet(snippet, jdk), suite, topic: snippet.topic }));
    return { file, jdks: JDK_PROFILES, recordings: [], casesFor };
  }
  const { recordings, vectors } = readVectors(lines);
  if (vectors.length === 0) throw new UserError(`${file} has a header, but no case.`);
  const holdsFor = (jdks: readonly number[], jdk: Jdk): boolean =>
    jdks.some((release) => nearestProfile(release) === jdk);
  return {
    file,
    recordings,
    jdks: JDK_PROFILES.filter((jdk) => vectors.some(({ jdks }) => holdsFor(jdks, jdk))),
    casesFor: (jdk) =>
      vectors.flatMap(({ jdks, ...listed }) =>
        holdsFor(jdks, jdk) ? [{ ...listed, suite, topic: groupOf(listed.op) }] : [],
      ),
  };
}

function filesIn(location: string): string[] {
  if (!existsSync(location) || !statSync(location).isDirectory()) return [location];
  const names = readdirSync(location, { recursive: true, encoding: 'utf8' }).filter((name) => /\.jsonl$/i.test(name));
  if (names.length === 0) throw new UserError(`${location} has no .jsonl file.`);
  return names.sort().map((name) => path.join(location, name));
}

/** @param names Files, folders of .jsonl files, or shipped suites' names. None means all the shipped ones. */
export function readSuites(names: readonly string[]): Suite[] {
  return (names.length > 0 ? names : SHIPPED_SUITES).flatMap((name) => {
    const isShipped = names.length === 0 || (SHIPPED_SUITES.includes(name) && !existsSync(name));
    return filesIn(isShipped ? packageFile('corpus', name) : name).map((file) =>
      readSuite(file, isShipped ? name : file),
    );
  });
}
