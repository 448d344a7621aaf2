// A user's project, with the files that the first release wrote for it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { samebits } from '../../testing/cli.js';
import { FUZZ, project } from '../../testing/project.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { JavaMatcher } from '../matchers/matcher.js';

function released() {
  const user = project();
  cpSync(packageFile('storage/fixtures/format-1/config'), user.file(), { recursive: true });
  return {
    ...user,
    edit: (name, from, to) => writeFileSync(user.file(name), readFileSync(user.file(name), 'utf8').replace(from, to)),
    withoutJava: (command) =>
      samebits([...command.split(' '), '--jobs', '1'], { cwd: user.file(), env: { PATH: '' }, extendEnv: false }),
  };
}

const said = (exitCode, pattern) => ({ exitCode, stdout: expect.stringMatching(pattern) });

test('released vectors of own methods need no JDK, and find the default config', async () => {
  const { withoutJava, json } = released();
  expect(await withoutJava('conform vectors.jsonl')).toMatchObject(said(1, /has no fingerprint/));
  expect(json('samebits-report', 'run.json')).toMatchObject({ cases: 16, findings: [{ op: 'Fee.half(int)' }] });
});

test('toMatchJava takes recorded answers', async () => {
  const options = { recorded: released().file('vectors.jsonl'), classpath: [], java: 'nowhere' };
  const match = (port, signature = 'Fee.half') => new JavaMatcher().match(port, signature, options);
  expect((await match((cents) => (cents / 2) | 0)).pass).toBe(true);
  expect((await match((cents) => cents >> 1)).message()).toMatch(/input +Fee\.half\(-1\)/);
  await expect(match(() => 0, 'Fee.third')).rejects.toThrow('has no vector of Fee.third');
});

test('a released run is known to its released baseline', async () => {
  expect(await released().run('report . --baseline baseline.json')).toMatchObject(said(0, /Nothing new, 1 known/));
});

describeWithJdk('with a JVM', () => {
  const NIGHT = 'fuzz --jobs 1 --seed 2 --cases 2000 --corpus corpus.jsonl';

  test('a released baseline keeps its findings quiet, and gains rates and an owner on update', async () => {
    const { run, json } = released();
    const [entry] = json('baseline.json').findings;
    const updated = await run(`${NIGHT} --baseline baseline.json --update-baseline`);
    expect(updated).toMatchObject(said(0, /0 added, 0 removed/));
    expect(json('baseline.json')).toMatchObject({
      madeFor: { target: 'samebits.config.mjs' },
      findings: [{ ...entry, failureRates: { 'argument 1: zero': [0, expect.any(Number)] } }],
    });
  });

  test('a stored input outside the narrowed inputs is left out, and its place is named', async () => {
    const { run, edit } = released();
    edit('samebits.config.mjs', '(cents) => cents >> 1', '{ port: (cents) => cents >> 1, inputs: [{ min: 0 }] }');
    expect(await run(NIGHT)).toMatchObject(said(0, /1 stored input left out.*corpus\.jsonl, line 2/));
  });

  test('vectors name their JDK, and tell when the Java that answered has changed', async () => {
    const { run, edit, write, file, json, withoutJava } = released();
    edit('samebits.config.mjs', 'cents >> 1', '(cents / 2) | 0');
    expect((await run('vectors --ops Fee.half --cases 20 --out own.jsonl')).exitCode).toBe(0);
    edit('src/Fee.java', /\n/g, ' // A comment.\r\n');
    write('src/Unrelated.java', 'class Unrelated {}');
    expect((await withoutJava('conform own.jsonl')).exitCode).toBe(0);
    const { jdkVersion } = JSON.parse(readFileSync(file('own.jsonl'), 'utf8').split('\n')[0]);
    expect(json('samebits-report', 'run.json').reference).toMatchObject({ version: jdkVersion });

    edit('src/Rate.java', '2', '3');
    expect(await withoutJava('conform own.jsonl')).toMatchObject(said(2, /Java has changed .*\(Rate\.java\)/));
    rmSync(file('src'), { recursive: true });
    expect(await withoutJava('conform own.jsonl')).toMatchObject(said(0, /not known: the classpath lacks Fee\.java/));
  });

  test('replay calls an unstable port fixed only once it is', async () => {
    const { run, write, json } = project();
    const port = (body) =>
      write('samebits.adapter.js', `let calls = 0; export default { name: 'p', ops: { '~int': (x) => ${body} } };`);
    port('(++calls % 300 === 0 ? x : ~x)');
    await run(`${FUZZ} --seed 1 --cases 1000 --no-corpus`);
    expect(json('samebits-report', 'run.json').findings).toMatchObject([{ kind: 'unstable' }]);
    expect(await run('replay')).toMatchObject(said(1, /1 still failing/));
    port('~x');
    expect(await run('replay')).toMatchObject(said(0, /FIXED/));
  });
});
