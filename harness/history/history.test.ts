import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { describeNeeding, describeWithJdk, findProgram } from '../../testing/requirements.js';
import { readCorpus } from '../../storage/corpus/corpus.js';
import { writeRunFile } from '../../reports/output.js';
import { finding, run, text } from '../../testing/runs.js';
import { CLI } from '../../testing/cli.js';
import { FUZZ, project } from '../../testing/project.js';

const standings = ({ findings }) => findings.map(({ status, op }) => `${status} ${op}`).sort();

describeWithJdk('with a JVM', () => {
  test('a baseline is quiet about what it knows, loud about what is new, and reports what is fixed', async () => {
    const { port, run, json, write } = project();
    const night = (flags) => run(`${FUZZ} --no-corpus --baseline known.json --out out ${flags}`);
    port('neverThrows', 'losesBits');
    expect((await night('--seed 1 --cases 20000 --update-baseline')).exitCode).toBe(0);
    const known = json('known.json');
    const division = Object.assign(
      known.findings.find(({ op }) => op === 'int/int'),
      { reason: 'Callers check first', ticket: 7 },
    );
    write('known.json', JSON.stringify(known));

    port('neverThrowsAndSaturates', 'losesBits');
    expect((await night('--seed 2 --cases 20000')).exitCode).toBe(1);
    expect(standings(json('out', 'run.json'))).toEqual(['known int*int', 'known int/int', 'new int/int']);

    port('neverThrows', 'right');
    const { exitCode, stdout } = await night('--seed 3 --cases 1 --update-baseline');
    expect([exitCode, stdout]).toEqual([0, expect.stringContaining('0 added, 1 removed as fixed')]);
    expect(standings(json('out', 'run.json'))).toEqual(['fixed int*int', 'known int/int']);
    expect(json('known.json').findings).toEqual([division]);
  });

  test('the corpus brings a finding back in the shortest run, and replay passes once it is fixed', async () => {
    const { port, run, json, write } = project();
    port('neverThrows', 'losesBits');
    await run(`${FUZZ} --seed 1 --cases 20000`);
    const { findings } = json('samebits-report', 'run.json');
    await run(`${FUZZ} --seed 2 --cases 1 --out later`);
    const examples = (all) => all.map(({ id, java }) => [id, java]);
    expect(examples(json('later', 'run.json').findings)).toEqual(examples(findings));

    port('right', 'losesBits');
    expect(await run('replay')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('1 still failing, 1 fixed'),
    });
    const { id } = findings.find(({ op }) => op === 'int/int');
    expect(await run(`replay ${id.slice(0, 6)}`)).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('FIXED'),
    });

    write('part.js', "export default { name: 'part', ops: { 'int*int': Math.imul } };");
    expect(await run('replay --target ./part.js')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('int/int'),
    });

    write('typed.jsonl', '{"format":1,"kind":"corpus"}\n\n{"op":"int*int","args":[1,0.5]}');
    expect((await run(`${FUZZ} --cases 1 --corpus typed.jsonl`)).stderr).toContain('typed.jsonl, line 3: 0.5 is not');
  });

  test('four shards, merged, equal the single run', async () => {
    const { run, json } = project();
    const fuzz = 'fuzz --target naive --ops Math.round,int/int,(float)long --seed s --cases 70001 --jobs 1 --no-corpus';
    for (const shard of [1, 2, 3, 4]) await run(`${fuzz} --shard ${shard}/4 --out s${shard}`);
    await run(`${fuzz} --out single`);
    expect((await run('merge s3 s1 s4 s2 --out merged')).exitCode).toBe(1);
    const timeless = (dir) =>
      JSON.stringify(json(dir, 'run.json'), (key, value) => (/^(seconds|startedAt)$/.test(key) ? 0 : value));
    expect(JSON.parse(timeless('merged'))).toEqual(JSON.parse(timeless('single')));
    expect(json('s1', 'run.json').cases).toBeLessThan(json('single', 'run.json').cases);
  });
});

test('runs at the same time all get into a shared corpus and baseline', async () => {
  const user = project();
  const names = ['a', 'b', 'c'];
  const findingsOf = (name) => Array.from({ length: 300 }, (_, n) => finding(name + n, { args: [text(name + n)] }));
  for (const name of names) writeRunFile(user.file(name), run(findingsOf(name)));
  const results = await Promise.all(
    names.map((name) => user.run(`merge ${name} --baseline known.json --update-baseline --out out-${name}`)),
  );
  expect(results.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
  expect(readCorpus(user.file('samebits-corpus.jsonl'))).toHaveLength(900);
  expect(user.json('known.json').findings).toHaveLength(900);
});

describeNeeding('a POSIX shell', findProgram('sh'))('when a file cannot be written in full', () => {
  test('the error is clear, the old baseline is whole, and the report is kept', async () => {
    const user = project();
    writeRunFile(user.file('run'), run([finding('a')]));
    const old = JSON.stringify({ format: 1, findings: [], padding: 'x'.repeat(1e6) });
    user.write('known.json', old);
    // A limit on the size of files stops a write half-way, as a full disk does, and needs no privileges.
    const command = [process.execPath, CLI, ...'report run --baseline known.json --update-baseline'.split(' ')];
    const result = await execa('sh', ['-c', 'ulimit -f 800; exec "$@"', 'sh', ...command], {
      cwd: user.file(),
      reject: false,
    });
    expect(result).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/^samebits: Cannot write known\.json: .*$/),
    });
    expect(readFileSync(user.file('known.json'), 'utf8') === old).toBe(true);
    expect(readdirSync(user.file()).sort()).toEqual(['known.json', 'package.json', 'run']);
    expect(readFileSync(user.file('run', 'summary.md'), 'utf8')).toContain('1 new finding');
  });
});

test('report renders a run from the built command, and says what has changed', async () => {
  const user = project();
  writeRunFile(user.file('before'), run([finding('old')]));
  writeRunFile(user.file('now'), run([finding('fresh')]));
  const { exitCode, stdout } = await user.run('report now --since before');
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/1 appeared, 1 gone.*\n.*\+.*fresh.*\n.*-.*old/)]);
  expect(readFileSync(user.file('now', 'index.html'), 'utf8')).toMatch(/1 appeared, 1 gone[^]*DecompressionStream/);
  expect(readFileSync(user.file('now', 'summary.md'), 'utf8')).toContain('1 appeared, 1 gone');
});

test.each([
  ['fuzz --baseline none.json', 'There is no baseline at none.json'],
  ['fuzz --update-baseline', 'needs --baseline'],
  ['replay run zz', 'run has no finding "zz". It has a1, a2'],
  ['replay run a', 'the start of several'],
  ['replay run --out run', 'would replace the run'],
  ['merge run --out run', 'would replace the shard'],
  ['report nowhere', 'There is no run at nowhere'],
])('%s is refused', async (command, message) => {
  const user = project();
  writeRunFile(user.file('run'), run([finding('a1'), finding('a2')]));
  expect(await user.run(command)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});
