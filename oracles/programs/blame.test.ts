import { expect, test } from '@jest/globals';
import type { Outcome } from '../../values/model/failure.js';
import type { Attempt } from './attempt.js';
import { Blame } from './blame.js';
import { complaintsIn, crashIn } from './diagnostics.js';
import { programOf, type Program } from './program.js';

const programs = Array.from(
  { length: 200 },
  (_, n) => programOf(`${n}`, n, { jdk: 17, callsStrictMath: false }) as Program,
);
const FAULTY = [3, 77, 78, 199];
const own = ({ number }: Program): Outcome => ({ kind: 'value', value: `int ${number}` });
const REJECTION: Outcome = { kind: 'value', value: 'does not compile: no' };

/** A command that fails whenever it is given a faulty program. */
async function outcomesWith(failure: Outcome, blamed: (group: readonly Program[], faulty: Program[]) => Program[]) {
  let commands = 0;
  const outcomes = await new Blame(async (group) => {
    commands++;
    const faulty = group.filter(({ number }) => FAULTY.includes(number));
    const answered = new Map(faulty.length > 0 ? [] : group.map((program) => [program, own(program)]));
    const suspects = new Map(faulty.length > 0 ? blamed(group, faulty).map((program) => [program, failure]) : []);
    return { answered, suspects, failure } as unknown as Attempt;
  }).answer([programs]);
  expect(programs.map((program) => outcomes.get(program))).toEqual(
    programs.map((program) => (FAULTY.includes(program.number) ? failure : own(program))),
  );
  return commands;
}

test('a command that names every faulty program is soon believed', async () => {
  expect(await outcomesWith(REJECTION, (_, faulty) => faulty)).toBe(4);
});

test('no answer is lost to one that names only the first, or none, or an innocent one', async () => {
  expect(await outcomesWith(REJECTION, (_, faulty) => faulty.slice(0, 1))).toBeLessThan(16);
  expect(await outcomesWith({ kind: 'crash', name: 'exit status 4' }, () => [])).toBeLessThan(60);
  expect(await outcomesWith({ kind: 'hang', name: 'no answer' }, () => [])).toBeLessThan(80);
  await outcomesWith(REJECTION, (group) => [group[group.length >> 1]]);
});

test.each([
  [
    '/t/A.java:3: error: bad operand\n  x\n  ^\n/t/B.java:4: warning: [divzero] zero\nNote: B.java uses unchecked',
    'bad operand',
  ],
  [
    '1. ERROR in /t/A.java (at line 3)\n\tx\n\t^\nDead wrong\n---\n2. INFO in /t/B.java (at line 1)\n3. WARNING in /t/B.java (at line 1)',
    'Dead wrong',
  ],
  ['File /t/A.java, Line 3, Column 16: No way\n\tat a.B.c(B.java:9)', 'No way'],
  ['[ERROR] C:\\my files\\A.java:[3,9] no such thing\r\n', 'no such thing'],
])('the errors, and only they, are read from %j', (output, message) => {
  expect(complaintsIn(output)).toEqual([{ file: 'A.java', line: 3, message }]);
});

test('a crash is named for its exception and where that was thrown', () => {
  const crash = (output: string, name = 'exit status 1') =>
    crashIn({ output, stdout: '', seconds: 0, failure: { kind: 'crash', name } });
  expect(crash('java.lang.NullPointerException: x\n\tat jdk.compiler/com.sun.Gen.visit(Gen.java:1)')).toBe(
    'NullPointerException in Gen.visit',
  );
  expect(crash('', 'killed by SIGSEGV')).toBe('killed by SIGSEGV');
  expect(crash('org.x.CompileException: Line 1\n\tat a.B.c(B.java:9)')).toBeUndefined();
});
