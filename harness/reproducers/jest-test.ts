// A mismatch as a Jest test of an adapter's function, with the values spelt as the adapter contract has them.
import type { Operation } from '../../engine/catalogue/operation.js';
import { SourceWriter, stringLiteral } from '../../values/model/source-writer.js';
import { typesOf } from '../../values/operation-types.js';
import { adapterCall } from '../../values/types/recipe.js';
import type { Trial } from '../compare/verdict.js';

/** Undefined where the answer is more than the function's result, or Java gave none. */
export function jestTest(operation: Operation, { args, expected }: Trial): string | undefined {
  const { params, result, answer } = typesOf(operation);
  if (expected.kind === 'value' ? answer !== result : expected.kind !== 'throws') return undefined;
  const writer = new SourceWriter('const');
  const call = adapterCall(
    operation.id,
    args.map((arg, place) => params[place].script(arg, writer)),
  );
  const check =
    expected.kind === 'value'
      ? `expect(${call}).toStrictEqual(${result.script(expected.value, writer)});`
      : `expect(() => ${call}).toThrow();`;
  return [
    '// `port` is your adapter.',
    `test(${stringLiteral(`${operation.id} matches Java`)}, () => {`,
    ...[...writer.statements, check].map((line) => `  ${line}`),
    '});',
  ].join('\n');
}
