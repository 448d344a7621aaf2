// An error that a port throws on purpose, or that JavaScript throws for bad data, stands for a Java exception. One that
// shows a slip in the port's own code does not. Only the message tells the two apart, and these are V8's and
// the engine's messages.

/** `null-access` is JavaScript's way of failing where Java has a null or an index out of bounds. */
export type PortError = 'programming' | 'null-access';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

const NULL_ACCESS = anyOf(
  /^Cannot (read|set) propert(y|ies) .*\b(null|undefined)\b/,
  /^Cannot destructure .* as it is (null|undefined)\.$/,
  /^Cannot convert (undefined|null) (or null to object|to a BigInt)$/,
  /^Cannot use 'in' operator .* in (null|undefined)$/,
  /\.prototype\.\S+ called on null or undefined$/,
  // Of a null in a variable, V8 names the variable alone.
  /^\S+( \S+)? is not (async )?iterable( \(cannot read property .*\))?$/,
  /^Spread syntax requires /,
  /^Expected a Java .*, but got (null|undefined)$/,
);

const PROGRAMMING = anyOf(
  / is not a (function|constructor)( or its return value is not (async )?iterable)?$/,
  /^Class (constructors? .*cannot be invoked without|extends value )|^Constructor \S+ requires 'new'/,
  /^Cannot mix BigInt and other types|^BigInts have no unsigned right shift|^Do not know how to serialize a BigInt/,
  /^Cannot convert (a (BigInt|Symbol) value to a|object to primitive value|\S+ to a BigInt$)/,
  /^Expected a Java (long .* the number|(byte|short|char|int|float|double) .* the bigint) \S+$/,
  /^Assignment to constant variable|^Cannot set property .* which has only a getter$/,
  /^Cannot (create|assign to read only) property .* (on|of) (number|string|bigint|boolean) '/,
  /^Cannot (read|write) private member |^Receiver must be an instance of class /,
  / called on incompatible receiver | requires that 'this' be a|^Illegal invocation$/,
  /^Right-hand side of 'instanceof' |^Cannot use 'in' operator /,
);

const MISSING_MODULE = /^Cannot find (module|package) '/;

/** Undefined for an error that may stand for any Java exception. */
export function portErrorOf({ name, message = '' }: { name: string; message?: string }): PortError | undefined {
  if (name === 'ReferenceError') return 'programming';
  if (name === 'Error') return MISSING_MODULE.test(message) ? 'programming' : undefined;
  if (name !== 'TypeError') return undefined;
  if (NULL_ACCESS.test(message)) return 'null-access';
  return PROGRAMMING.test(message) ? 'programming' : undefined;
}
