// Made-up runs, for tests of what is done with a run.
import { createHash } from 'node:crypto';
import type { Answer, Finding, OperationTally, Run } from '../storage/run/run.js';

export const HOSTILE =
  '</script><img src=x onerror=alert(1)> ]]> --> a|b `c` $(d) "e" \'f\' \0 \ud800 \x1b[31m \u202e\n#';

export function double(x: number) {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, x);
  const bits = view.getBigUint64(0).toString(16).padStart(16, '0');
  return { kind: 'value', type: 'double', text: String(x), bits, stored: String(x) } satisfies Answer;
}

export function text(value: string) {
  return { kind: 'value', type: 'String', text: value, stored: value } satisfies Answer;
}

export function finding(id: string, fields: Partial<Finding> = {}): Finding {
  const { kind: _kind, ...input } = double(0.1);
  return {
    id,
    op: 'Math.sqrt(double)',
    cause: 'ulps',
    traits: [],
    title: '1 ulp high',
    kind: 'mismatch',
    status: 'new',
    count: 7,
    origin: { batch: 0, row: 3 },
    shrunk: true,
    args: [input],
    java: 'Math.sqrt(0.1)',
    expected: double(0.31622776601683794),
    actual: double(0.316227766016838),
    jest: `test('${id}', () => {});`,
    ...fields,
  };
}

export function tally(id: string, mismatches = 0, fields: Partial<OperationTally> = {}): OperationTally {
  return {
    id,
    cases: 1000,
    same: 1000 - mismatches,
    withinSpec: 0,
    mismatches,
    unsupported: 0,
    referenceFailures: 0,
    seconds: 0.25,
    classes: { NaN: { cases: 10, mismatches: 0 }, subnormal: { cases: 100, mismatches } },
    ranges: { '0': { cases: 10, mismatches: 0 }, '+-4': { cases: 990, mismatches } },
    ulps: mismatches > 0 ? { 0: mismatches } : {},
    ...fields,
  };
}

export function run(findings: Finding[] = [], fields: Partial<Run> = {}): Run {
  const ids = new Set([...findings.map((each) => each.op), 'int+int']);
  const ops = fields.ops ?? [...ids].map((id) => tally(id, id === 'int+int' ? 0 : 7));
  return {
    format: 1,
    command: 'fuzz',
    samebits: '0.1.0',
    node: '20.19.0',
    platform: 'linux x64',
    startedAt: '2026-01-02T03:04:05.000Z',
    reference: { name: 'OpenJDK', version: '17.0.15' },
    target: { name: 'my-port', spec: './port.js' },
    jdk: 17,
    seed: 'seed',
    settings: { ops: [], cases: 1000, strict: false },
    partial: false,
    notices: [],
    cases: 1000 * ops.length,
    seconds: 1.5,
    ops,
    unsupportedOps: [],
    findings,
    ...fields,
  };
}

/** Every text that a target or a user can choose is `HOSTILE`. */
export function hostileRun() {
  const everywhere = {
    op: HOSTILE,
    title: HOSTILE,
    reason: HOSTILE,
    java: HOSTILE,
    port: HOSTILE,
    part: HOSTILE,
    jest: HOSTILE,
  };
  const diagnosis = { mistake: 'locale-prices', explained: 1, tried: 1 };
  const lines = { java: { file: HOSTILE, line: 1, text: HOSTILE } };
  const change = { locales: [HOSTILE], label: HOSTILE, expected: HOSTILE, actual: '' };
  const thrown = { kind: 'throws', name: HOSTILE, message: HOSTILE } as const;
  return run(
    [
      finding('a', { ...everywhere, expected: text('1 000'), actual: text(HOSTILE), explanation: [HOSTILE], lines }),
      finding('b', { ...everywhere, actual: thrown, status: 'known', diagnosis }),
    ],
    {
      target: { name: HOSTILE, version: HOSTILE, spec: HOSTILE },
      seed: HOSTILE,
      causes: [{ id: 'locale-prices', title: HOSTILE, findings: ['b'], locales: [HOSTILE], changes: [change] }],
      notices: [HOSTILE],
      unsupportedOps: [HOSTILE],
      suites: [{ suite: HOSTILE, topic: HOSTILE, passed: 1, failed: 1, unsupported: 0 }],
    },
  );
}

/** A target that is wrong in every way on 1,200 operations, with values that do not compress. */
export function hopelessRun(causes: number, textLength: number) {
  const noise = (key: string) => createHash('shake256', { outputLength: textLength }).update(key).digest('base64url');
  const ids = Array.from({ length: 1200 }, (_, index) => `Class${index % 20}.method${index}(double)`);
  const spread = (op: number, keys: string[]) =>
    Object.fromEntries(keys.map((key, at) => [key, { cases: 9000 + ((op * at * at) % 7919), mismatches: op + at }]));
  const classes = Array.from({ length: 25 }, (_, index) => `class ${index}`);
  const ranges = Array.from({ length: 60 }, (_, index) => `${'+-'[index % 2]}${8 * index - 240}`);
  const findings = ids.flatMap((op, index) =>
    Array.from({ length: causes }, (_, cause) => {
      const id = `${index}-${cause}`;
      const [expected, actual] = [text(noise(`e${id}`)), text(noise(`a${id}`))];
      return finding(id, { op, java: noise(`j${id}`), jest: noise(`t${id}`), expected, actual });
    }),
  );
  const ops = ids.map((id, op) => tally(id, 1000, { classes: spread(op, classes), ranges: spread(op, ranges) }));
  return run(findings, { ops });
}
