import { expect, test } from '@jest/globals';
import { describeWithJdk } from '../../testing/requirements.js';
import { FUZZ, project } from '../../testing/project.js';

const NIGHT = `${FUZZ} --no-corpus --baseline known.json`;

describeWithJdk('a known finding', () => {
  test('is worse, with an example of the new kind, once it also fails for large numbers', async () => {
    const { run, json, write } = project();
    const wrongWhere = (test) =>
      write(
        'samebits.adapter.js',
        `export default { name: 'p', ops: { '~int': (x) => (${test} ? ~x ^ 0x5550 : ~x) } };`,
      );
    wrongWhere('x < 0');
    await run(`${NIGHT} --seed 1 --cases 5000 --update-baseline`);
    const accepted = json('known.json');
    expect((await run(`${NIGHT} --seed 2 --cases 40000 --out same`)).exitCode).toBe(0);

    wrongWhere('x < 0 || x > 1e6');
    for (const shard of [1, 2])
      await run(`${FUZZ} --no-corpus --seed 3 --cases 3000 --shard ${shard}/2 --out s${shard}`);
    const merged = await run('merge s1 s2 --no-corpus --baseline known.json --out out');
    expect(merged).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(/NEW ~int: worse \(argument 1: positive/),
    });
    const [worse] = json('out', 'run.json').findings;
    expect(worse).toMatchObject({ id: accepted.findings[0].id, status: 'new' });
    expect(worse.args[0].stored).toBeGreaterThan(1e6);

    expect((await run('report out --baseline known.json --update-baseline')).exitCode).toBe(0);
    expect(json('known.json').findings[0].args).toEqual(accepted.findings[0].args);
    expect(json('known.json').findings[0].failureRates).not.toEqual(accepted.findings[0].failureRates);
  });
});
