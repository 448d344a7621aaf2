// Each piece of advice, as a report prints it, becomes a port and is compared with the JVM.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { causesOf } from '../../storage/run/causes.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { finding } from '../../testing/runs.js';
import { runSession } from '../coordinator/session.js';
import { Fuzzing } from '../strategies/fuzzing.js';
import { openSides } from '../targets/open-sides.js';
import { closeSides } from '../targets/sides.js';
import { LocalExecutor } from '../worker/local-executor.js';
import { MODELS } from './models/index.js';

/** The operations that each fix ports. Where it leaves out a check, other advice adds it. */
const PORTED = {
  'long-in-double': { 'long*long': 'multiply', '(int)long': 'toInt' },
  'int-product': { 'int*int': 'multiply' },
  'no-wrap': { 'int+int': 'addInts', 'long+long': 'addLongs' },
  'cut-to-32-bits': { 'Math.multiplyFull(int,int)': 'multiplyAsLongs' },
  'no-saturation': { '(int)double': 'toInt', '(long)double': 'toLong' },
  'negative-zero-int': { '-int': 'negate' },
  'shift-distance': { 'int<<long': 'shiftInt', 'int<<int': 'shiftInt', 'long<<int': 'shiftLong' },
  'signed-bits': { 'Integer.toHexString(int)': 'intToHex', 'Long.toHexString(long)': 'longToHex' },
  'floor-or-truncate': { 'int/int': 'notByZero(divide)', 'Math.floorDiv(int,int)': 'notByZero(floorDiv)' },
  'tie-rule': { 'BigDecimal.setScale(int,RoundingMode)': 'setScale', 'Math.rint(double)': 'rint' },
  'float-not-rounded': { 'float*float': 'multiply' },
  'rounded-twice': { '(float)long': 'longToFloat', 'Float.parseFloat(String)': 'parseFloat' },
  'zero-sign': { '-double': 'negate', 'StrictMath.copySign(double,double)': 'copySign' },
  comparison: { 'Double.compare(double,double)': 'compare', 'Math.min(double,double)': 'min' },
  'host-math': { 'StrictMath.pow(double,double)': 'strictPow', 'Math.pow(double,double)': 'pow' },
  'textbook-formula': { 'Math.toRadians(double)': 'toRadians', 'Math.fma(double,double,double)': 'fma' },
  'decimal-in-double': { 'BigDecimal.add(BigDecimal)': 'add' },
  'lost-scale': { 'BigDecimal.multiply(BigDecimal)': 'multiply' },
  'number-text': { 'Double.toString(double)': 'doubleToString', 'Float.toString(float)': 'floatToString' },
  intl: { 'NumberFormat.getNumberInstance(Locale)': 'formatFor', 'NumberFormat.format(double)': 'format' },
  'host-parser': { 'Integer.parseInt(String)': 'parseInt', 'Double.parseDouble(String)': 'parseDouble' },
  'other-jdk': { 'Double.toString(double)': 'doubleToString' },
  'missing-check': { 'int/int': 'divide' },
  'host-limits': { 'Integer.toString(int,int)': 'toString' },
  'mixed-bigint': { 'Math.multiplyFull(int,int)': '(a, b) => multiply(BigInt(a), b)' },
};

const notByZero = (divide) => (a, b) => (b === 0 ? 1n / 0n : divide(a, b));

async function portFrom(fix, ops) {
  const imports = [...fix.matchAll(/^import (?:\* as )?(.*) from 'samebits\/?(.*)';$/gm)];
  const modules = await Promise.all(imports.map(([, , entry]) => import(`../../engine/${entry || 'index'}.js`)));
  const functions = Object.entries(ops).map(([id, name]) => `'${id}': ${name}`);
  const body = `${fix.replace(/^import .*/gm, '')}\nreturn { ${functions.join()} };`;
  return new Function('notByZero', ...imports.map(([, names]) => names), body)(notByZero, ...modules);
}

test('every mistake with a model has advice that is tried here', () => {
  expect(Object.keys(PORTED).sort()).toEqual([...new Set(MODELS.map(({ mistake }) => mistake))].sort());
});

describeWithJdk('the fix', () => {
  let sides;
  beforeAll(async () => void (sides = await openSides({})));
  afterAll(() => closeSides(sides));

  test.each(Object.entries(PORTED))("for %s gives Java's answers", async (mistake, ops) => {
    const diagnosis = { mistake, explained: 1, tried: 1 };
    const [{ fix }] = causesOf({ findings: [finding('a', { diagnosis })], jdk: sides.jdk });
    const target = new FunctionOracle(adapterDialect(await portFrom(fix, ops)), 'advice');
    const options = { strategies: [new Fuzzing()], ops: Object.keys(ops), seed: 'a', cases: 400 };
    const run = await runSession(new LocalExecutor({ ...sides, target }), { command: 'fuzz', ...options });
    expect(run.findings).toEqual([]);
    expect(run.ops.filter(({ same }) => same > 0)).toHaveLength(Object.keys(ops).length);
  });
});
