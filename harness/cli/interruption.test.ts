// Real signals, sent to real processes that these tests start.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { describeWithJdk } from '../../testing/requirements.js';
import { readRun } from '../../storage/run/read-run.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { runIn, samebits, samebitsRun } from '../../testing/cli.js';

async function livingProcesses() {
  const { stdout } = await execa('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm=']);
  return stdout
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , command]) => ({ pid: Number(pid), parent: Number(parent), command }));
}

async function jvmsOf(parent) {
  return (await livingProcesses())
    .filter((each) => each.parent === parent && each.command.endsWith('java'))
    .map(({ pid }) => pid);
}

async function until(condition) {
  while (!(await condition())) await delay(50);
}

const areGone = async (pids) => (await livingProcesses()).every(({ pid }) => !pids.includes(pid));

/** A wrong `int*int` that dawdles until it is released, so that a run cannot end before its signals arrive. */
function pacedTarget() {
  const folder = scratchFolder();
  const [target, batches, released] = ['paced.mjs', 'batches', 'released'].map((name) => path.join(folder, name));
  writeFileSync(batches, '');
  writeFileSync(
    target,
    `import { appendFileSync, existsSync } from 'node:fs';
    let calls = 0;
    function multiply(a, b) {
      if (++calls % 8192 === 0 && !existsSync(${JSON.stringify(released)})) {
        appendFileSync(${JSON.stringify(batches)}, '.');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      }
      return (a * b) | 0;
    }
    export default { name: 'paced', ops: { 'int*int': multiply } };`,
  );
  /** Waits for more batches than can be in flight, which the JVM must have answered too. */
  function goesOn() {
    const enough = statSync(batches).size + 12;
    return until(() => statSync(batches).size >= enough);
  }
  return { target, goesOn, release: () => writeFileSync(released, '') };
}

const fuzzing = (target) => ['fuzz', '--target', target, '--ops', 'int*int', '--seed', 'signals'];

/** A run that has saved its first finding. */
async function underWay(target, ...flags) {
  const out = scratchFolder();
  const command = samebits([...fuzzing(target), '--out', out, ...flags], { detached: true });
  await until(() => existsSync(path.join(out, 'run.json')) && runIn(out).findings.length > 0);
  const jvms = await jvmsOf(command.pid);
  expect(jvms.length).toBeGreaterThan(0);
  return { out, jvms, pid: command.pid, ended: () => command };
}

(process.platform === 'win32' ? describe.skip : describeWithJdk)('a run', () => {
  test.each([
    ['Ctrl-C, which reaches its JVMs too', (pid) => process.kill(-pid, 'SIGINT')],
    ['SIGTERM', (pid) => process.kill(pid, 'SIGTERM')],
  ])('stopped by %s leaves a partial report with its findings, and no JVM', async (_, stop) => {
    const { out, jvms, pid, ended } = await underWay('naive', '--time', '1h');
    stop(pid);
    expect((await ended()).exitCode).toBe(1);
    expect(readRun(out)).toMatchObject({ partial: true, findings: [{ op: 'int*int', kind: 'mismatch' }] });
    expect(existsSync(path.join(out, 'index.html'))).toBe(true);
    await until(() => areGone(jvms));
  });

  test('that is stopped with nothing found does not exit 0', async () => {
    const out = scratchFolder();
    const command = samebits(['fuzz', '--ops', 'int+int', '--time', '1h', '--jobs', '1', '--out', out]);
    await until(() => existsSync(path.join(out, 'run.json')));
    command.kill('SIGTERM');
    expect(await command).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('partial') });
  });

  test('ended by SIGKILL leaves its findings readable, and no JVM', async () => {
    const { out, jvms, pid, ended } = await underWay('naive', '--time', '1h');
    process.kill(pid, 'SIGKILL');
    await ended();
    expect(readRun(out)).toMatchObject({ partial: true, findings: [{ op: 'int*int' }] });
    expect(readdirSync(out)).not.toContain('index.html');
    await until(() => areGone(jvms));
  });

  test('whose JVM dies, and then hangs, loses no case and counts none twice', async () => {
    const { target, goesOn, release } = pacedTarget();
    const flags = ['--cases', '6000000', '--jobs', '1', '--timeout', '2s'];
    const { out, jvms, pid, ended } = await underWay(target, ...flags);
    process.kill(jvms[0], 'SIGKILL');
    await goesOn();
    const [second] = await jvmsOf(pid);
    process.kill(second, 'SIGSTOP');
    await until(() => areGone([second]));
    release();
    await ended();
    const undisturbed = await samebitsRun([...fuzzing(target), ...flags]);
    const counts = ({ ops: [op], findings, partial }) => ({ ...op, seconds: 0, findings, partial });
    expect(counts(runIn(out))).toEqual(counts(undisturbed.run));
  });
});
