// Generated Java is text that knows how tightly it binds, so it gets only the parentheses that it needs, and the
// parser's precedence is tested too.

const LEVELS = ['=', '?', '||', '&&', '|', '^', '&', '== !=', '< <= > >= instanceof', '<< >> >>>', '+ -', '* / %'];
const BINDINGS = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((symbol) => [symbol, index])));
const UNARY = LEVELS.length;
const PRIMARY = UNARY + 1;

export interface Code {
  readonly text: string;
  readonly binding: number;
}

function bindingOf(symbol: string): number {
  return BINDINGS.get(symbol) as number;
}

function within({ text, binding }: Code, least: number): string {
  return binding < least ? `(${text})` : text;
}

/** A literal, a name, a call: anything that never needs parentheses. */
export function primary(text: string): Code {
  return { text, binding: PRIMARY };
}

/** Java that is already written, and is at most a sign or a cast before a primary. */
export function operand(text: string): Code {
  return { text, binding: /^[-(]/.test(text) ? UNARY : PRIMARY };
}

export function prefixed(symbol: string, code: Code): Code {
  const isSign = symbol === '-' || symbol === '+';
  return { text: symbol + within(code, isSign ? PRIMARY : UNARY), binding: UNARY };
}

/** `i++` binds more tightly than a cast, but no method can be called on it. */
export function postfixed(place: string, symbol: string): Code {
  return { text: place + symbol, binding: UNARY };
}

/** `(Integer) -1` would be a subtraction, so a cast to a class puts such an operand in parentheses. */
export function cast(type: string, code: Code): Code {
  return { text: `(${type}) ${within(code, /^[a-z]/.test(type) ? UNARY : PRIMARY)}`, binding: UNARY };
}

export function infix(left: Code, symbol: string, right: Code): Code {
  const binding = bindingOf(symbol);
  return { text: `${within(left, binding)} ${symbol} ${within(right, binding + 1)}`, binding };
}

export function conditional(test: Code, yes: Code, no: Code): Code {
  const binding = bindingOf('?');
  return { text: `${within(test, binding + 1)} ? ${yes.text} : ${within(no, binding)}`, binding };
}

/** An assignment, or anything else that is safest in parentheses. */
export function loose(text: string): Code {
  return { text, binding: 0 };
}

export function list(codes: readonly Code[]): string {
  return codes.map((code) => code.text).join(', ');
}

export function call(name: string, ...args: readonly Code[]): Code {
  return primary(`${name}(${list(args)})`);
}

export function invoke(receiver: Code, method: string, ...args: readonly Code[]): Code {
  return call(`${within(receiver, PRIMARY)}.${method}`, ...args);
}
