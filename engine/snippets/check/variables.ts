import { withoutCaptures } from '../model/intersection.js';
import type { Expression, Statement, Variable } from '../model/tree.js';
import { reject, unsupported } from '../outcome/problems.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { checkInitializer } from './arrays.js';
import { isFinalVariable } from './modifiers.js';
import { checkValue } from './parts.js';
import { declare, type Scope } from './scope.js';
import { isVar, resolveType, typeNodeOf, withDimensions } from './type-names.js';

export function initializerOf(declarator: Node): Node | undefined {
  return declarator.find('AssignOp') && declarator.children.at(-1);
}

type Declared = [variable: Variable, value: Expression | undefined];

function inferred(declarator: Node, isFinal: boolean, scope: Scope): Declared {
  const name = declarator.get('Definition');
  const initializer = initializerOf(declarator);
  if (!initializer || initializer.kind === 'ArrayInitializer' || declarator.find('Dimension')) {
    reject(declarator, `cannot infer a type for ${name.text}: var needs an expression, and takes no []`);
  }
  // The name is in scope in its own initializer, but has no type there.
  declare(name, 'void', scope);
  const value = checkValue(initializer, scope);
  if (value.type === 'null') reject(declarator, `cannot infer a type for ${name.text} from null`);
  if (withoutParentheses(initializer).find('ClassBody')) unsupported(initializer, 'var for an anonymous class');
  scope.variables.delete(name.text);
  return [declare(name, withoutCaptures(value.type), scope, { isFinal }), value];
}

export function checkLocalVariables(node: Node, scope: Scope): Statement[] {
  const isFinal = isFinalVariable(node);
  const typeNode = typeNodeOf(node);
  const declarators = node.all('VariableDeclarator');
  if (isVar(typeNode) && declarators.length > 1) reject(node, 'var declares one variable at a time');
  const typed = (declarator: Node): Declared => {
    const initializer = initializerOf(declarator);
    const type = withDimensions(resolveType(typeNode, scope), declarator);
    const variable = declare(declarator.get('Definition'), type, scope, { isFinal, isBlank: !initializer });
    return [variable, initializer && checkInitializer(initializer, type, scope)];
  };
  return declarators.map((declarator) => {
    const [variable, value] = isVar(typeNode) ? inferred(declarator, isFinal, scope) : typed(declarator);
    if (isFinal) variable.constant = value?.constant;
    return { kind: 'declare', at: declarator, variable, value, completes: true };
  });
}
