import { expect, test } from '@jest/globals';
import { explain, renderSteps } from '../index.js';

const lastStep = (source) => explain(source).steps.at(-1);

// The exact values of doubles are those that `new BigDecimal(double)` prints.
test.each([
  ['24 * 60 * 60 * 1000 * 1000', { kind: 'overflow', exact: '86400000000' }],
  ['-Integer.MIN_VALUE', { kind: 'overflow', exact: '2147483648' }],
  ['3 << 31', { kind: 'overflow', exact: '6442450944' }],
  ['(byte) 130', { kind: 'overflow', exact: '130' }],
  ['(int) 1e10', { kind: 'overflow', exact: '10000000000' }],
  ['-7 / 2', { kind: 'truncation', exact: '-3.5' }],
  ['1 / 3', { kind: 'truncation', exact: `0.${'3'.repeat(30)}…` }],
  ['(long) 2.75', { kind: 'truncation', exact: '2.75' }],
  ['(float) 16777217', { kind: 'rounding', exact: '16777217', error: '-1' }],
  ['0.1', { kind: 'rounding', exact: '0.1', error: '5.551…E-18' }],
  ['0.1 + 0.2', { kind: 'rounding', exact: '0.3000000000000000166533453693773481063544750213623046875' }],
  ['0x1p127f * 2', { kind: 'overflow', exact: '3.40282366920938463463374607431768211456E38' }],
  ['Double.MIN_VALUE / 2', { kind: 'underflow' }],
])('%s loses something', (source, loss) => {
  expect(lastStep(source).loss).toMatchObject(loss);
});

test.each(['0.5 + 0.25', '8 / 2', '(byte) 100', '1 << 33', '1.0 / 0', '0x1.8p1 * 2'])('%s loses nothing', (source) => {
  const { steps } = explain(source);
  expect(steps.length).toBeGreaterThan(0);
  expect(steps.filter((step) => step.loss)).toEqual([]);
});

test('shows every digit of a double', () => {
  expect(lastStep('0.1 + 0.2')).toMatchObject({
    value: '0.30000000000000004',
    exactValue: '0.3000000000000000444089209850062616169452667236328125',
  });
});

test('tells the conversions that Java inserts from those that are written', () => {
  const conversions = explain('Integer n = 1;\nshort s = (short) 2L;\ns += n').steps.filter(
    ({ kind }) => kind === 'conversion',
  );
  expect(conversions.map(({ line, action, implicit }) => [line, action, implicit])).toEqual([
    [1, 'box int 1 to Integer', true],
    [2, 'long 2 to short', false],
    [3, 'short 2 to int', true],
    [3, 'unbox Integer 1 to int', true],
    [3, 'int 3 to short', true],
  ]);
});

test('ends at the step that throws', () => {
  expect(lastStep('int zero = 0; 1 + 7 / zero')).toMatchObject({
    action: '7 / 0',
    note: 'This throws ArithmeticException.',
  });
});

test('runs on after the last step that it may record', () => {
  const explanation = explain('int n = 0; while (n < 1000) n++; n', { limits: { steps: 5 } });
  expect(explanation).toMatchObject({ answer: 'int 1000', truncated: true, steps: { length: 5 } });
  expect(renderSteps(explanation).at(-1)).toContain('"steps" limit is 5');
});

test("does not call the snippet's toString to show an object", () => {
  const source = 'static int calls; class A { public String toString() { return "" + ++calls; } } A a = new A(); calls';
  expect(explain(source).answer).toBe('int 0');
});

test('renders steps as text', () => {
  expect(renderSteps(explain('(double) (7 / 2)'))).toEqual([
    '1. 7 / 2  ->  int 3',
    '     truncation: the exact result is 3.5',
    '     The fraction is dropped, since an int holds whole numbers only.',
    '2. int 3 to double  ->  double 3.0',
  ]);
});
