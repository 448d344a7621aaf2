// Calls on a user's classes as a few lines of Java, and as the same lines for the port.
import { isLink, type Link, type Value } from '../../engine/catalogue/types.js';
import type { UserMethod } from '../../oracles/user-method.js';
import type { Outcome } from '../../values/model/failure.js';
import { invocation, simpleName } from '../../values/model/invocation.js';
import { javaArgument } from '../../values/model/items.js';
import { SourceWriter } from '../../values/model/source-writer.js';
import type { Part, Type } from '../../values/model/type.js';
import { linksIn } from '../generate/calls/links.js';

/** With Java's answer, which tells where an object lies inside a result, and whether the call threw. */
export interface AnsweredCall {
  readonly call: UserMethod;
  readonly args: readonly Value[];
  readonly expected?: Outcome;
}

interface Language {
  readonly keyword: 'var' | 'const';
  value(type: Type, value: Value, writer: SourceWriter): string;
  invoke(call: UserMethod, args: readonly string[]): string;
  reach(part: Part): string;
  passOver(statement: string): string;
}

const JAVA: Language = {
  keyword: 'var',
  value: javaArgument,
  invoke: invocation,
  reach: ({ accessor = '' }) => accessor,
  passOver: (statement) => `try { ${statement} } catch (Exception e) {}`,
};

const PORT: Language = {
  keyword: 'const',
  value: (type, value, writer) => type.script(value, writer),
  invoke({ member: { className, name, form }, types }, args) {
    const owner = simpleName(className);
    if (form === 'constructor') return `new ${owner}(${args.join(', ')})`;
    if (form === 'constant') return `${owner}.${name}`;
    if (form === 'static' || types.params[0].kind !== 'object') return `${owner}.${name}(${args.join(', ')})`;
    return form === 'field' ? `${args[0]}.${name}` : `${args[0]}.${name}(${args.slice(1).join(', ')})`;
  },
  reach: ({ label }) => label,
  passOver: (statement) => `try { ${statement} } catch {}`,
};

function pathsToObjects(type: Type, value: Value, language: Language): string[] {
  if (type.kind === 'object') return value === null ? [] : [''];
  return type
    .parts(value)
    .flatMap((part) => pathsToObjects(part.type, part.value, language).map((path) => language.reach(part) + path));
}

function write(calls: readonly AnsweredCall[], language: Language): string {
  const used = new Set(calls.flatMap(({ call, args }) => linksIn({ op: call.id, args }).map(({ step }) => step)));
  const names: string[] = [];
  const linked = ({ step, nth }: Link): string => {
    const { call, expected } = calls[step];
    const paths = expected?.kind === 'value' ? pathsToObjects(call.types.answer, expected.value, language) : [];
    return names[step] + (paths[nth % paths.length] ?? '');
  };
  const writer = new SourceWriter(language.keyword, linked);
  calls.forEach(({ call, args, expected }, step) => {
    const { params, result } = call.types;
    const isLast = step === calls.length - 1;
    const written = args.map((arg, at) => {
      const expression = isLink(arg) ? linked(arg) : language.value(params[at], arg, writer);
      return isLast && call.reveals.includes(at) ? writer.named(expression) : expression;
    });
    const expression = language.invoke(call, written);
    const noun =
      result.kind === 'object' ? simpleName(result.name).replace(/^./, (first) => first.toLowerCase()) : 'result';
    if (isLast && call.reveals.length > 0) writer.statements.push(`${expression};`, written[call.reveals[0]]);
    else if (isLast) writer.statements.push(expression);
    else if (expected?.kind === 'throws') writer.statements.push(language.passOver(`${expression};`));
    else if (!used.has(step) && !call.java) writer.statements.push(`${expression};`);
    else names[step] = writer.declare(expression, noun + (names.filter(Boolean).length + 1));
  });
  return writer.statements.join('\n');
}

/** The last line of each is an expression, whose value is the answer. */
export function writeCalls(calls: readonly AnsweredCall[]): { java: string; port: string } {
  return { java: write(calls, JAVA), port: write(calls, PORT) };
}
