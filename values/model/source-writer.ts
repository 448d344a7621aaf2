// Values as source code, in Java or in JavaScript: an expression each, after any statements that they need.
import type { Link } from '../../engine/catalogue/types.js';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** In ASCII. Both languages read it alike. */
export function stringLiteral(text: string): string {
  const escape = (unit: string): string => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["\\]|[^ -~]/g, escape)}"`;
}

export class SourceWriter {
  readonly statements: string[] = [];
  private variables = 0;

  /** @param linked Gives the expression for what an earlier call of a sequence returned. */
  constructor(
    private readonly keyword: 'var' | 'const',
    readonly linked: (link: Link) => string = ({ step }) => `result${step + 1}`,
  ) {}

  declare(expression: string, name = `v${++this.variables}`): string {
    this.statements.push(`${this.keyword} ${name} = ${expression};`);
    return name;
  }

  /** The expression as a variable, unless it is one. */
  named(expression: string): string {
    return /^[a-z]\w*\d$/.test(expression) ? expression : this.declare(expression);
  }
}
