// toMatchJava, for any test runner. It is loaded outside the runner's sandbox: see install.ts.
import path from 'node:path';
import { describeValue } from '../../engine/core/arguments.js';
import { checkKeys } from '../../support/check-keys.js';
import { UserError } from '../../support/user-error.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { compileOracle } from '../../oracles/jvm/jvm-oracle.js';
import type { Port } from '../config/config.js';
import { findConfig } from '../config/config-file.js';
import { loadConfig, METHOD_SETTINGS } from '../config/load-config.js';
import type { Finding, Run } from '../../storage/run/run.js';
import { suspectLines } from '../../storage/run/source-line.js';
import { gapsOf } from '../../reports/summary/gaps.js';
import { outcomeOf } from '../../reports/summary/outcome.js';
import { printable } from '../../support/printable.js';
import { extent, frequency, sideName } from '../../storage/run/wording.js';
import { shownAnswers } from '../../reports/summary/shown-answers.js';
import { compareRecorded } from '../library/compare-recorded.js';
import { openReference, type Reference } from '../library/reference.js';
import type { MatchOptions } from './options.js';

const OPTIONS = [
  ...['classpath', 'types', 'long', 'classes', 'recorded'],
  ...['cases', 'seed', 'java', 'timeoutSeconds', 'strict', 'guide'],
];
const CASES_OF_A_MEMBER = 3000;
const FINDINGS_SHOWN = 5;
const ANSWER_LIMIT = 1000;

function describeFinding(finding: Finding, run: Run): string {
  const cases = run.ops.find(({ id }) => id === finding.op)?.cases ?? 0;
  const [expected, actual] = shownAnswers(finding, ANSWER_LIMIT);
  const lines = [
    `${run.ops.length > 1 ? `${finding.op}: ` : ''}${finding.title}: ${frequency(finding, cases)}`,
    ...finding.java.split('\n').map((line, at) => `  ${at === 0 ? 'input' : '     '}  ${line}`),
    `  Java   ${expected}`,
    `  port   ${actual}`,
    ...suspectLines(finding).map((line) => `  look at ${line}`),
    ...(finding.explanation ?? []).map((line) => `  ${line}`),
  ];
  return lines.map(printable).join('\n');
}

function describeRun(run: Run, headline: string, findings: readonly Finding[]): string {
  const { clauses, details } = gapsOf(run);
  return [
    `${[headline, ...clauses].join('; ')} (${sideName(run.reference)})`,
    ...[...details, ...run.notices].map(printable),
    ...findings.slice(0, FINDINGS_SHOWN).map((finding) => describeFinding(finding, run)),
    ...(findings.length > FINDINGS_SHOWN ? [`… and ${findings.length - FINDINGS_SHOWN} more`] : []),
    ...(run.command === 'fuzz' ? [`To repeat these cases, pass { seed: ${JSON.stringify(run.seed)} }.`] : []),
  ].join('\n\n');
}

/** A class's name ends in a capitalised word with no parameters. */
function namesClass(signature: string): boolean {
  return /^([\w$]+\.)*\p{Lu}[\p{ID_Continue}$]*$/u.test(signature);
}

async function projectClasspath(): Promise<string[]> {
  const file = findConfig();
  if (file === undefined) return [];
  const { classpath, folder } = await loadConfig(path.resolve(file));
  return classpath.map((entry) => path.resolve(folder, entry));
}

/** One test file's matcher, and the JVM that serves it. */
export class JavaMatcher {
  private readonly references = new Map<string, Promise<Reference>>();

  /** The first use of a JDK compiles the oracle, which takes longer than a test may. A failure is met in the test. */
  async prepare(): Promise<void> {
    await findJdk()
      .then(compileOracle)
      .catch(() => undefined);
  }

  async match(
    port: unknown,
    signature: string,
    options: MatchOptions = {},
  ): Promise<{ pass: boolean; message(): string }> {
    const isClass = namesClass(signature);
    if (isClass ? Object(port) !== port : typeof port !== 'function') {
      throw new UserError(
        `toMatchJava compares ${isClass ? 'a class' : 'a function'}, as in expect(port), not ${describeValue(port)}.`,
      );
    }
    checkKeys(options, [...OPTIONS, ...(isClass ? ['methods', 'tolerance'] : METHOD_SETTINGS)], 'toMatchJava');
    const {
      classpath = await projectClasspath(),
      types,
      long,
      classes,
      recorded,
      java,
      timeoutSeconds,
      ...rest
    } = options;
    const { cases = isClass ? CASES_OF_A_MEMBER : undefined, seed, strict, guide, ...own } = rest;
    const settings = { cases, seed, strict, guide };
    const paired = { [signature]: { ...own, port: port as Port } };
    const target = {
      classpath,
      types,
      long,
      classes: { ...classes, ...(isClass && paired) },
      methods: isClass ? {} : paired,
    };
    const run =
      recorded === undefined
        ? await (await this.referenceFor(java, timeoutSeconds)).compare({ target, ...settings })
        : await compareRecorded(recorded, { target, timeoutSeconds, strict: settings.strict });

    const id = isClass ? signature : (run.ops[0]?.id ?? signature);
    const subject = isClass ? 'The port' : 'The function';
    const differences = run.findings.filter(({ kind }) => kind !== 'reference');
    if (differences.length > 0) {
      return { pass: false, message: () => describeRun(run, `${subject} differs from ${id}`, differences) };
    }
    // These are errors, so that `.not` cannot turn them into a pass.
    if (run.findings.length > 0) throw new UserError(describeRun(run, `${id} itself failed in Java`, run.findings));
    if (run.cases === 0)
      throw new UserError(describeRun(run, `Nothing was compared: every case of ${id} was unsupported`, []));
    if (outcomeOf(run).status !== 0) throw new UserError(describeRun(run, `No verdict on ${id}`, []));
    const message = (): string => describeRun(run, `${subject} matches ${id} on ${extent(run)}`, []);
    // A runner shows nothing of a test that passes.
    if (gapsOf(run).clauses.length > 0 || (recorded && run.notices.length > 0)) process.stderr.write(`${message()}\n`);
    return { pass: true, message };
  }

  private referenceFor(java?: string, timeoutSeconds?: number): Promise<Reference> {
    const key = JSON.stringify([java, timeoutSeconds]);
    const reference = this.references.get(key) ?? openReference({ java, timeoutSeconds });
    this.references.set(key, reference);
    return reference;
  }

  async close(): Promise<void> {
    const opened = await Promise.allSettled(this.references.values());
    this.references.clear();
    await Promise.all(opened.map((result) => result.status === 'fulfilled' && result.value.close()));
  }
}
