// A case as Java that can be pasted into jshell: statements, if its objects need any, then one expression.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import { invocation } from '../../values/model/invocation.js';
import { javaArgument } from '../../values/model/items.js';
import { SourceWriter } from '../../values/model/source-writer.js';
import type { Type } from '../../values/model/type.js';
import { typesOf } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { probeExpressions } from '../../values/types/recipe.js';

export function reproducer(operation: Operation, args: readonly Value[]): string {
  const { reveals } = operation;
  const { params, result } = typesOf(operation);
  const writer = new SourceWriter('var');
  const observed = ({ kind, name }: Type, expression: string): string =>
    kind === 'recipe'
      ? `new Object[] {${probeExpressions(name, writer.named(expression), catalogueType).join(', ')}}`
      : expression;
  const written = args.map((arg, index) => {
    const isReceiver = index === 0 && operation.kind === 'instance' && arg !== null;
    const expression = isReceiver ? params[0].java(arg, writer) : javaArgument(params[index], arg, writer);
    return reveals.includes(index) ? writer.named(expression) : expression;
  });
  const call = invocation(operation, written);
  const parts: string[] = [];
  if (result.kind === 'void') writer.statements.push(`${call};`);
  else parts.push(observed(result, call));
  parts.push(...reveals.map((index) => observed(params[index], written[index])));
  return [...writer.statements, reveals.length === 0 ? parts[0] : `new Object[] {${parts.join(', ')}}`].join(' ');
}
