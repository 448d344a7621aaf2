// A mismatch as a Jest test of an adapter's function, with the values spelt as the adapter contract has them.
import { isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  elementType,
  isOddNaN,
  type Call,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { answerType } from '../../oracles/answers.js';
import { stringLiteral } from '../../oracles/java-source/literal.js';
import { decimalText } from '../../oracles/java-source/value-text.js';
import { stepTypes } from '../../values/stored-value.js';
import type { Trial } from '../compare/verdict.js';

function invoke(op: string, args: readonly string[]): string {
  return `port.ops[${stringLiteral(op)}](${args.join(', ')})`;
}

class TestWriter {
  readonly statements: string[] = [];

  value(type: JavaType, value: Value): string {
    if (typeof value === 'string') return stringLiteral(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    if (isOddNaN(value)) return 'NaN';
    if (type === 'BigDecimal') return stringLiteral(decimalText(value as PlainDecimal));
    if (type === 'MathContext') {
      const { precision, roundingMode } = value as PlainContext;
      return `{ precision: ${precision}, roundingMode: ${stringLiteral(roundingMode)} }`;
    }
    const element = elementType(type);
    if (element) return `[${(value as Value[]).map((item) => this.value(element, item)).join(', ')}]`;
    if (isMutable(type)) return this.recipe(value as Recipe);
    const tagged = value as Tagged;
    return `{ type: ${stringLiteral(tagged.type)}, value: ${this.value(tagged.type, tagged.value)} }`;
  }

  private step({ op, args }: Call, ...receiver: string[]): string {
    return invoke(op, [...receiver, ...args.map((arg, place) => this.value(stepTypes(op)[place], arg))]);
  }

  private recipe({ calls: [creation, ...history] }: Recipe): string {
    const made = this.step(creation);
    const name = `object${this.statements.length + 1}`;
    this.statements.push(`const ${name} = ${made};`);
    for (const step of history) this.statements.push(`${this.step(step, name)};`);
    return name;
  }
}

/** Undefined where the answer is more than the function's result, or Java gave none. */
export function jestTest(operation: Operation, { args, expected }: Trial): string | undefined {
  const isComposite = answerType(operation) !== operation.result;
  if (expected.kind === 'value' ? isComposite : expected.kind !== 'throws') return undefined;
  const writer = new TestWriter();
  const call = invoke(
    operation.id,
    args.map((arg, place) => writer.value(operation.params[place], arg)),
  );
  const check =
    expected.kind === 'value'
      ? `expect(${call}).toStrictEqual(${writer.value(operation.result, expected.value)});`
      : `expect(() => ${call}).toThrow();`;
  return [
    '// `port` is your adapter.',
    `test(${stringLiteral(`${operation.id} matches Java`)}, () => {`,
    ...[...writer.statements, check].map((line) => `  ${line}`),
    '});',
  ].join('\n');
}
