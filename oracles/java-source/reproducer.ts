// A case as Java that can be pasted into jshell: statements, if its objects need any, then one expression.
import { findClass, findOperation, isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  elementType,
  type Call,
  type JavaType,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { invocation, qualifiedName } from '../../values/model/invocation.js';
import { scalarLiteral } from './literal.js';

class JavaWriter {
  readonly statements: string[] = [];
  private variables = 0;

  declare(expression: string): string {
    const name = `v${++this.variables}`;
    this.statements.push(`var ${name} = ${expression};`);
    return name;
  }

  call({ op, args }: Call, receiver?: string): string {
    const operation = findOperation(op) as Operation;
    const types = operation.params.slice(operation.params.length - args.length);
    const written = args.map((arg, index) => this.argument(types[index], arg));
    return invocation(operation, receiver === undefined ? written : [receiver, ...written]);
  }

  /** With a cast where the value's own type would choose another overload. */
  argument(type: JavaType, value: Value): string {
    const needsCast = value === null || type === 'Object' || type === 'Number';
    return needsCast ? `(${qualifiedName(type)}) ${this.value(type, value)}` : this.value(type, value);
  }

  value(type: JavaType, value: Value): string {
    if (value === null) return 'null';
    if (type === 'Object' || type === 'Number') return this.value((value as Tagged).type, (value as Tagged).value);
    if (isMutable(type)) return this.recipe(value as Recipe);
    const element = elementType(type);
    if (element === undefined) return scalarLiteral(type, value);
    const items = (value as Value[]).map((item) => this.value(element, item)).join(', ');
    return type === 'List' ? `new ArrayList<Integer>(List.of(${items}))` : `new ${qualifiedName(type)} {${items}}`;
  }

  private recipe({ calls: [creation, ...history] }: Recipe): string {
    if (history.length === 0) return this.call(creation);
    const name = this.declare(this.call(creation));
    for (const step of history) this.statements.push(`${this.call(step, name)};`);
    return name;
  }

  named(expression: string): string {
    return /^v\d+$/.test(expression) ? expression : this.declare(expression);
  }

  observed(type: JavaType, expression: string): string {
    if (!isMutable(type)) return expression;
    return `new Object[] {${probeExpressions(type, this.named(expression)).join(', ')}}`;
  }
}

/** The calls that show the state of the mutable object in `variable`. */
export function probeExpressions(type: JavaType, variable: string): string[] {
  return (findClass(type)?.probes ?? []).map((probe) => new JavaWriter().call(probe, variable));
}

/** Java for one value. */
export function valueSource(type: JavaType, value: Value): string {
  const writer = new JavaWriter();
  const expression = writer.value(type, value);
  return [...writer.statements, expression].join(' ');
}

export function reproducer(operation: Operation, args: readonly Value[]): string {
  const { params, reveals, result } = operation;
  const writer = new JavaWriter();
  const written = args.map((arg, index) => {
    const isReceiver = index === 0 && operation.kind === 'instance' && arg !== null;
    const expression = isReceiver ? writer.value(params[0], arg) : writer.argument(params[index], arg);
    return reveals.includes(index) ? writer.named(expression) : expression;
  });
  const call = invocation(operation, written);
  const parts: string[] = [];
  if (result === 'void') writer.statements.push(`${call};`);
  else parts.push(writer.observed(result, call));
  parts.push(...reveals.map((index) => writer.observed(params[index], written[index])));
  return [...writer.statements, reveals.length === 0 ? parts[0] : `new Object[] {${parts.join(', ')}}`].join(' ');
}
