// Lambda expressions (JLS 15.27). A body is checked once, as soon as the types of the parameters are known.
import { isSameType } from '../model/subtyping.js';
import type { Statement, Variable } from '../model/tree.js';
import type { Method, Type } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import { isStatementExpression, type Node } from '../syntax/node.js';
import { completeAs, constrain } from './conversions.js';
import type { Parameter } from './declarations.js';
import { requireDeclared } from './exceptions.js';
import { pendingFunction, requireResult, resultStatement } from './functions.js';
import type { Inference } from './inference.js';
import { checkParameters } from './methods.js';
import { checkStatements, completes } from './parts.js';
import type { Argument, Pending } from './poly.js';
import { declare, frozen, type LambdaReturn, nested, type Scope, type Throw } from './scope.js';
import { isVar, typeNodeOf } from './type-names.js';

interface CheckedBody {
  readonly parameters: Variable[];
  /** A block's statements, or the one expression. */
  readonly code: Statement[] | Argument;
  readonly returns: readonly LambdaReturn[];
  readonly thrown: readonly Throw[];
}

const DESCRIPTION = 'a lambda expression';

/** The statements of that kind in a block, but not in the lambdas and classes inside it. */
function within(node: Node, kinds: RegExp): Node[] {
  if (node.kind === 'LambdaExpression' || node.kind === 'ClassBody') return [];
  return [...(kinds.test(node.kind) ? [node] : []), ...node.children.flatMap((child) => within(child, kinds))];
}

/** By its shape alone (JLS 15.27.2). A block with no `return` gives a value only if it never completes. */
export function mayGive(body: Node, result: Type): boolean {
  if (body.kind !== 'Block') return result !== 'void' || isStatementExpression(body);
  const returns = within(body, /^ReturnStatement$/);
  if (returns.length > 0) return returns.every(({ parts }) => parts.length > 1 === (result !== 'void'));
  return result === 'void' || within(body, /^(Throw|While|For|Do)Statement$/).length > 0;
}

/** The names of the parameters, and their declarations if they have types. */
function readParameters(header: Node, scope: Scope): [names: Node[], declared?: Parameter[]] {
  if (header.kind === 'Definition') return [[header]];
  if (header.kind === 'InferredParameters') return [header.parts];
  const inferred = header.parts.filter((parameter) => isVar(typeNodeOf(parameter)));
  if (inferred.length > 0 && inferred.length === header.parts.length) {
    if (inferred.some(({ parts }) => parts.length > 2)) unsupported(header, 'this form of lambda parameter');
    return [inferred.map((parameter) => parameter.get('Definition'))];
  }
  const declared = checkParameters(header, scope);
  return [declared.map(({ name }) => name), declared];
}

export function checkLambda(node: Node, around: Scope): Pending {
  const [header, body] = node.children;
  const [names, declared] = readParameters(header, around);
  const declaredTypes = declared?.map(({ type }) => type);
  const outer = frozen(around);
  let checked: CheckedBody | undefined;
  const checkBody = (types: readonly Type[]): CheckedBody => {
    const [returns, thrown]: [LambdaReturn[], Throw[]] = [[], []];
    const scope = nested(outer, { lambda: { returns }, enclosures: [], thrown });
    const parameters = names.map((name, index) =>
      declare(name, types[index], scope, { isFinal: declared?.[index].isFinal ?? false }),
    );
    const code =
      body.kind === 'Block'
        ? checkStatements(body.children.slice(1, -1), scope)
        : scope.checker.expression(body, scope);
    return { parameters, code, returns, thrown };
  };
  const results = ({ params, result }: Method): Argument[] | undefined => {
    const { code, returns } = (checked ??= checkBody(declaredTypes ?? params));
    if (result === 'void') return [];
    if (!Array.isArray(code)) return [code];
    return completes(code) ? undefined : returns.map(({ value }) => value);
  };
  const constrainAtOnce = (method: Method, inference: Inference): boolean => {
    const { isUnchecked } = inference;
    const fits =
      method.params.every((type, index) => isSameType(type, declaredTypes?.[index], inference)) &&
      (results(method)?.every((value) => constrain(value, method.result, inference, 'assignment')) ?? false);
    inference.isUnchecked = isUnchecked;
    return fits;
  };
  return pendingFunction(
    {
      at: node,
      description: DESCRIPTION,
      declaredTypes,
      mayImplement: ({ params, result }) => params.length === names.length && mayGive(body, result),
      constrainAtOnce: declared && constrainAtOnce,
      constrain(method, inference) {
        const values = results(method) ?? reject(body.last, 'the lambda can complete without returning a value');
        return values.every((value) => requireResult(value, method.result, inference, DESCRIPTION));
      },
      complete(method, inference) {
        const { parameters, code, returns, thrown } = checked as CheckedBody;
        for (const { value, statement } of returns)
          statement.value = completeAs(value, method.result, inference, 'assignment');
        const statements = Array.isArray(code) ? code : [resultStatement(code, method, inference)];
        requireDeclared(thrown, method.throws);
        return { parameters, statements };
      },
    },
    outer,
  );
}
