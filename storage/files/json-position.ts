// Where in a JSON text something is. JSON.parse does not always say, and never by line.
import { createScanner, findNodeAtLocation, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'there is text outside double quotes',
  PropertyNameExpected: 'a name in double quotes is expected (is there a comma too many?)',
  ValueExpected: 'a value is expected (is there a comma too many?)',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a "}" is missing (was the file cut short?)',
  CloseBracketExpected: 'a "]" is missing (was the file cut short?)',
  EndOfFileExpected: 'there is more text after the value',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidCharacter: 'a string holds a tab or another control character',
};

const CONFLICT_MARKER = /^(<{7}|={7}|>{7})/m;

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The first fault in a text that JSON.parse refused. */
export function syntaxErrorIn(text: string): { line: number; problem: string } {
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) return { line: lineAt(text, conflict.index), problem: 'a merge conflict is not resolved' };

  const errors: ParseError[] = [];
  try {
    parseTree(text, errors, { disallowComments: true });
  } catch {
    return { line: 1, problem: 'it is nested too deeply' };
  }
  const [first] = errors;
  const problem = first && PROBLEMS[printParseErrorCode(first.error)];
  return { line: lineAt(text, first?.offset ?? 0), problem: problem ?? 'a value is malformed' };
}

/** The line on which arrays and objects are first nested deeper than this. */
export function lineDeeperThan(levels: number, text: string): number {
  const scanner = createScanner(text, true);
  for (let depth = 0; depth <= levels && scanner.getPosition() < text.length;) {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    depth += Number('[{'.includes(token)) - Number(']}'.includes(token));
  }
  return lineAt(text, scanner.getTokenOffset());
}

/** The line of the value at these keys or, if it is missing, of the nearest value around it. */
export function lineOfPath(text: string, keys: readonly PropertyKey[]): number {
  const root = parseTree(text);
  const segments = keys.map((key) => (typeof key === 'number' ? key : String(key)));
  for (let depth = segments.length; root && depth >= 0; depth--) {
    const node = findNodeAtLocation(root, segments.slice(0, depth));
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
