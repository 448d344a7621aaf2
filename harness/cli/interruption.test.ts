// Real signals, sent to real processes that these tests start.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { describeWithJdk } from '../../oracles/testing/requirements.js';
import { readRun } from '../../reports/read-run.js';
import { runIn, samebits, samebitsRun, scratchFolder } from '../testing/cli.js';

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

/** A run of the naive target that has saved its first finding. */
async function underWay(...flags) {
  const out = scratchFolder();
  const command = samebits(
    ['fuzz', '--target', 'naive', '--ops', 'int*int', '--seed', 'signals', '--out', out, ...flags],
    { detached: true },
  );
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
    const { out, jvms, pid, ended } = await underWay('--time', '1h');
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
    const { out, jvms, pid, ended } = await underWay('--time', '1h');
    process.kill(pid, 'SIGKILL');
    await ended();
    expect(readRun(out)).toMatchObject({ partial: true, findings: [{ op: 'int*int' }] });
    expect(readdirSync(out)).not.toContain('index.html');
    await until(() => areGone(jvms));
  });

  test('whose JVM dies, and then hangs, loses no case and counts none twice', async () => {
    const flags = ['--cases', '12000000', '--jobs', '1', '--timeout', '2s'];
    const { out, jvms, pid, ended } = await underWay(...flags);
    process.kill(jvms[0], 'SIGKILL');
    let second;
    await until(async () => (second = (await jvmsOf(pid)).find((other) => other !== jvms[0])));
    // Not before it has answered again: a JVM that is slow to start is given a minute.
    const before = runIn(out).cases;
    await Promise.race([until(() => runIn(out).cases > before), delay(2000)]);
    process.kill(second, 'SIGSTOP');
    await ended();
    const undisturbed = await samebitsRun([
      'fuzz',
      '--target',
      'naive',
      '--ops',
      'int*int',
      '--seed',
      'signals',
      '--cases',
      '12000000',
    ]);
    const counts = ({ ops: [op], findings, partial }) => ({ ...op, seconds: 0, findings, partial });
    expect(counts(runIn(out))).toEqual(counts(undisturbed.run));
    expect(await areGone([second])).toBe(true);
  });
});
