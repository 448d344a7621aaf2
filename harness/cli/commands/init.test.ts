import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { validateWorkflow } from '@action-validator/core';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { samebits } from '../../../testing/cli.js';
import { scratchFolder } from '../../../testing/scratch-folder.js';

test('init --ci fits the workflow to the project, and overwrites nothing', async () => {
  const cwd = scratchFolder();
  const config = `export default { classpath: ['../api/target/classes', '../../a.jar'], methods: { 'a.B.c': (x) => x } };`;
  const files = {
    '.git/HEAD': '',
    'api/pom.xml': '',
    'web: app/yarn.lock': '',
    'web: app/samebits.config.mjs': config,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), text);
  }
  expect(await samebits(['init', 'web: app', '--ci'], { cwd })).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('a.jar'),
  });
  const workflow = readFileSync(path.join(cwd, '.github/workflows/samebits.yml'), 'utf8');
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(parse(workflow).jobs.fuzz.steps.slice(3, 6)).toEqual([
    { run: expect.stringContaining('yarn install'), 'working-directory': 'web: app' },
    { run: expect.stringMatching(/^mvn /), 'working-directory': 'api' },
    {
      run: expect.stringMatching(/^yarn samebits fuzz --config samebits.config.mjs /),
      'working-directory': 'web: app',
    },
  ]);
  expect((await samebits(['init', 'web: app', '--ci'], { cwd })).exitCode).toBe(2);
});
