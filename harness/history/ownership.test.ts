import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { finding, run } from '../../testing/runs.js';
import { scratchPaths } from '../../testing/scratch-folder.js';
import { readBaseline, writeBaseline } from '../../storage/baseline/file.js';
import { History } from './history.js';

const PORT = { name: 'port', spec: './port.js' };
const ENGINE = { name: 'engine' };
const fixed = (id) => finding(id, { status: 'fixed' });

async function update(baseline, findings, fields, force = false) {
  const history = new History({ baseline, updateBaseline: true, force });
  return history.record(history.review(run(findings, fields)));
}

/** Of two findings, each with a reason. The release wrote no `madeFor`. */
async function accepted(isReleased) {
  const file = scratchPaths()('known.json');
  await update(file, [finding('a'), finding('b')], { target: PORT });
  const { madeFor, findings, format } = readBaseline(file);
  const annotated = findings.map((entry) => ({ ...entry, reason: `why ${entry.id}` }));
  writeBaseline(file, { format, madeFor: isReleased ? undefined : madeFor, findings: annotated });
  return file;
}

test.each([
  ['the engine', false, { target: ENGINE }, /holds the findings of .*port\.js, and this run is of engine/],
  ['a config', false, { target: { name: 'port' }, settings: { ops: [], config: 'c.ts' } }, /this run is of .*c\.ts/],
  ['another JDK', false, { target: PORT, jdk: 21 }, /made on JDK 17.*would remove 2 entries and 2 reasons/],
  ['the engine, on a released baseline', true, { target: ENGINE }, /Is --target or --config missing/],
  ['another port, on a released baseline', true, { target: { name: 'x', spec: 'x.js' } }, /2 reasons/],
])('an update by %s is refused, unless forced', async (_, isReleased, fields, message) => {
  const file = await accepted(isReleased);
  const before = readFileSync(file, 'utf8');
  const refusal = update(file, [fixed('a'), fixed('b')], fields);
  await expect(refusal).rejects.toThrow(message);
  await expect(refusal).rejects.toThrow('--force');
  expect(readFileSync(file, 'utf8')).toBe(before);
  const { notices } = await update(file, [fixed('a'), fixed('b')], fields, true);
  expect([readBaseline(file).findings, notices[0]]).toEqual([[], expect.stringContaining('why a')]);
});

test('a forgotten --target is refused before the run', async () => {
  const baseline = await accepted(false);
  expect(() => new History({ baseline, updateBaseline: true }, {})).toThrow('this run is of engine');
});

test.each([false, true])(
  'its own target may update it, however its path is written (released: %s)',
  async (isReleased) => {
    const file = await accepted(isReleased);
    await update(file, [finding('a'), fixed('b')], { target: { name: 'renamed', spec: 'lib/../port.js' } });
    expect(readBaseline(file)).toMatchObject({ madeFor: { jdk: 17 }, findings: [{ id: 'a', reason: 'why a' }] });
  },
);

test('a run that meets none of its entries does not take a released baseline over', async () => {
  const file = await accepted(true);
  await update(file, [], { target: ENGINE });
  expect(readBaseline(file).madeFor).toBeUndefined();
});
