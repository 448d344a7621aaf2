import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { samebits } from '../../testing/cli.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

async function isAlive(pid) {
  return /^[^Z]/.test((await execa('ps', ['-o', 'stat=', '-p', pid], { reject: false })).stdout.trim());
}

(process.platform === 'win32' ? describe.skip : describeWithJdk)('a run that is ended by SIGKILL', () => {
  test('leaves neither a command that ignores its input nor that command’s child', async () => {
    const folder = scratchFolder();
    const [script, ids] = ['target.sh', 'ids'].map((name) => path.join(folder, name));
    writeFileSync(script, `sleep 600 & echo $$ $! > "$1.new"; mv "$1.new" "$1"; wait`);
    const run = samebits(['fuzz', '--target', `cmd:sh "${script}" "${ids}"`, '--jobs', '1', '--out', folder]);
    while (!existsSync(ids) && run.exitCode === null) await delay(50);
    await delay(200);
    run.kill('SIGKILL');
    await run;
    for (const pid of readFileSync(ids, 'utf8').trim().split(' ')) {
      for (let looks = 0; looks < 200 && (await isAlive(pid)); looks++) await delay(50);
      expect(await isAlive(pid)).toBe(false);
    }
  });
});
