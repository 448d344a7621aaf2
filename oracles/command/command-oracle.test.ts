import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { batchOf } from '../batch.js';
import { packageFile } from '../../support/package-root.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { openCommandOracle } from './command-oracle.js';

const node = `"${process.execPath}"`;
const printing = (text: string) => `${node} -e "console.log('${text.replaceAll('\n', '\\n')}')"`;

describe('a command that misbehaves on one case', () => {
  const negate = findOperation('-int');

  async function outcomes(fault: string, timeoutSeconds = 30) {
    const target = packageFile('oracles/command/fixtures/faulty-target.mjs');
    const oracle = await openCommandOracle(`${node} "${target}" ${fault}`, timeoutSeconds);
    try {
      const [first, next] = await Promise.all(
        [[[6], [7], [8]], [[9]]].map((cases) => oracle.ask(negate, batchOf(negate, cases))),
      );
      return [first.outcome(0), first.outcome(1), first.outcome(2), next.outcome(0)];
    } finally {
      await oracle.close();
    }
  }

  test.each([
    ['exit', { kind: 'crash', name: 'exit status 9' }],
    ['garbage', { kind: 'invalid', message: 'printed "seven"; expected 8 hexadecimal digits' }],
    ['decimal', { kind: 'invalid', message: 'printed "-7"; expected 8 hexadecimal digits' }],
    ['extra', { kind: 'crash', message: expect.stringMatching(/too many lines.*debugging/) }],
    ['silent', { kind: 'crash', message: expect.stringContaining('too few lines') }],
    ['decline', { kind: 'unsupported' }],
  ])('%s: that case alone is blamed', async (fault, failure) => {
    expect(await outcomes(fault)).toMatchObject([{ value: -6 }, failure, { value: -8 }, { value: -9 }]);
  });

  test('hang: that case is blamed, and the next batch is answered', async () => {
    expect(await outcomes('hang', 1)).toMatchObject([
      { value: -6 },
      { kind: 'hang' },
      { kind: 'unsupported' },
      { value: -9 },
    ]);
  });

  const tallies = scratchFolder();
  const inTurn = (faults: string) => outcomes(`${faults} "${path.join(tallies, faults)}"`, 1);

  test.each(['hang', 'exit,hang', 'hang,killed', 'killed,killed,hang'])(
    '%s, and then no more: no case is blamed',
    async (faults) => {
      expect(await inTurn(faults)).toMatchObject([{ value: -6 }, { value: -7 }, { value: -8 }, { value: -9 }]);
    },
  );

  test('a hang that follows a crash is blamed when it comes again', async () => {
    expect((await inTurn('exit,hang,hang'))[1]).toMatchObject({ kind: 'hang' });
  });
});

test.each([
  [printing('hello'), 'its first line is "hello", not "samebits 1"'],
  [printing('samebits 3'), 'it speaks version 3 of the protocol'],
  [printing('samebits 2\nop a.B.c()\nready'), 'add --config FILE'],
  [printing('samebits 1\nint+int'), 'its greeting has "int+int"'],
  [printing('samebits 1\nop Math.rund(double)\nready'), 'Did you mean Math.round(double)?'],
  [printing('samebits 1\nready'), 'has no operations'],
  ['no-such-program-here', /did not start.*no-such-program-here/s],
  [' ', 'cmd: needs a command'],
])('refuses the command %s', async (command, cause) => {
  await expect(openCommandOracle(command)).rejects.toThrow(cause);
});

test('without a config, a target finds version 1 in its environment, as it always has', async () => {
  const greeting = `samebits 1\nname ' + process.env.SAMEBITS_PROTOCOL + '\nop -int\nready`;
  const oracle = await openCommandOracle(printing(greeting));
  await oracle.close();
  expect(oracle.name).toBe('1');
});
