// A mutable class of the catalogue, such as `Random`. As an argument it is a `Recipe`: the calls that build it. In an
// answer it is an `Object[]` of what its class's probes return.
import { findClass, findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Call, Recipe, TypeName } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { defineType } from '../model/define-type.js';
import { invocation } from '../model/invocation.js';
import { javaArgument, loadValues } from '../model/items.js';
import { OperationTable } from '../model/operation-table.js';
import { SourceWriter, stringLiteral } from '../model/source-writer.js';
import { TAG } from '../model/tags.js';
import type { Named, Resolve, Type } from '../model/type.js';

const table = new OperationTable();

/** The types of a step's arguments, which leave out the receiver. */
export function stepTypes(op: string, resolve: Resolve): Type[] {
  const operation = findOperation(op);
  if (operation === undefined) throw new UserError(`there is no operation ${op}`);
  return operation.params.slice(operation.kind === 'instance' ? 1 : 0).map((name) => resolve(name));
}

export function classMadeBy({ calls: [creation] }: Recipe): TypeName {
  return (findOperation(creation.op) as Operation).result;
}

function javaCall({ op, args }: Call, resolve: Resolve, writer: SourceWriter, ...receiver: string[]): string {
  const written = stepTypes(op, resolve).map((type, at) => javaArgument(type, args[at], writer));
  return invocation(findOperation(op) as Operation, [...receiver, ...written]);
}

/** The calls that show the state of the mutable object in `variable`. */
export function probeExpressions(name: TypeName, variable: string, resolve: Resolve): string[] {
  return (findClass(name)?.probes ?? []).map((probe) => javaCall(probe, resolve, new SourceWriter('var'), variable));
}

/** A call of an adapter's function, in a test. */
export function adapterCall(op: string, args: readonly string[]): string {
  return `port.ops[${stringLiteral(op)}](${args.join(', ')})`;
}

export function recipeType(named: Named, resolve: Resolve): Type {
  const known = new Map<string, Type[]>();
  const typesOf = (op: string): Type[] => known.get(op) ?? (known.set(op, stepTypes(op, resolve)).get(op) as Type[]);
  const java = ({ calls: [creation, ...history] }: Recipe, writer: SourceWriter): string => {
    if (history.length === 0) return javaCall(creation, resolve, writer);
    const variable = writer.declare(javaCall(creation, resolve, writer));
    for (const step of history) writer.statements.push(`${javaCall(step, resolve, writer, variable)};`);
    return variable;
  };
  return defineType<Recipe>(
    { kind: 'recipe', ...named },
    {
      tag: TAG.recipe,
      write(out, { calls }) {
        out.int(calls.length);
        for (const { op, args } of calls) {
          out.int(table.numberOf(op));
          out.int(args.length);
          typesOf(op).forEach((type, at) => type.write(out, args[at]));
        }
      },
      read: (input) => ({
        calls: Array.from({ length: input.int() }, () => {
          const op = table.at(input.int()).id;
          input.int();
          return { op, args: typesOf(op).map((type) => type.read(input)) };
        }),
      }),
      words: (recipe, slots) => slots.build(recipe),
      readWords: (reader) => reader.refuse('ok'),
      store: ({ calls }) => ({
        calls: calls.map(({ op, args }) => ({ op, args: typesOf(op).map((type, at) => type.store(args[at])) })),
      }),
      load(stored) {
        const { calls } = stored as { calls?: unknown };
        if (!Array.isArray(calls) || calls.length === 0) return undefined;
        return {
          calls: calls.map((call) => {
            const { op, args } = Object(call) as { op: unknown; args: unknown };
            return { op: String(op), args: loadValues(typesOf(String(op)), args) };
          }),
        };
      },
      text(recipe) {
        const writer = new SourceWriter('var');
        const expression = java(recipe, writer);
        return [...writer.statements, expression].join(' ');
      },
      java,
      script({ calls: [creation, ...history] }, writer) {
        const step = ({ op, args }: Call, ...receiver: string[]): string =>
          adapterCall(op, [...receiver, ...typesOf(op).map((type, at) => type.script(args[at], writer))]);
        const made = step(creation);
        const variable = writer.declare(made, `object${writer.statements.length + 1}`);
        for (const call of history) writer.statements.push(`${step(call, variable)};`);
        return variable;
      },
      inward: (port) => (recipe) => port.replay(recipe),
      outward: (port) => port.prober(named.name) as () => Recipe,
      expected: 'an object',
    },
  );
}
