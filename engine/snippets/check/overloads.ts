// Choosing among overloads (JLS 15.12.2).
import { TypeVariable } from '../model/generics.js';
import { intersectionOf } from '../model/intersection.js';
import { isSubtype } from '../model/subtyping.js';
import type { Expression } from '../model/tree.js';
import { type ArrayType, type Method, signatureOf, type Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import { completeAs, constrain } from './conversions.js';
import { Inference } from './inference.js';
import { type Argument, describeArgument } from './poly.js';

type Phase = 'strict' | 'loose' | 'varargs';

/** A method that is applicable to the arguments. */
export interface Resolution {
  readonly method: Method;
  /** The method, with the inference's unknowns in place of its type parameters. */
  readonly opened: Method;
  readonly inference: Inference;
  readonly phase: Phase;
  readonly args: readonly Argument[];
}

function parameterAt({ params }: Method, index: number, phase: Phase): Type {
  return phase === 'varargs' && index >= params.length - 1 ? (params.at(-1) as ArrayType).element : params[index];
}

/** javac takes an argument whose type is a captured wildcard for the wildcard's bound, unless that very type is wanted. */
function asJavacSees(arg: Argument, wanted: Type): Argument {
  if (arg.kind === 'pending' || !(arg.type instanceof TypeVariable) || !arg.type.isCaptured || arg.type === wanted)
    return arg;
  return asJavacSees({ kind: 'this', type: intersectionOf(arg.type.upperBounds), at: arg.at }, wanted);
}

function tryMethod(method: Method, args: readonly Argument[], phase: Phase): Resolution[] {
  const count = method.params.length;
  if (phase === 'varargs' ? !method.varargs || args.length < count - 1 : args.length !== count) return [];
  const inference = new Inference();
  const opened = inference.open(method);
  const context = phase === 'strict' ? phase : 'loose';
  const fits = args.every((arg, index) => {
    const wanted = parameterAt(opened, index, phase);
    return constrain(asJavacSees(arg, wanted), wanted, inference, context);
  });
  return fits ? [{ method, opened, inference, phase, args }] : [];
}

function isAsSpecific({ method, phase }: Resolution, { method: other }: Resolution): boolean {
  const inference = new Inference();
  const opened = inference.open(other);
  const length = Math.max(method.params.length, other.params.length);
  return Array.from({ length }).every((_, index) =>
    isSubtype(parameterAt(method, index, phase), parameterAt(opened, index, phase), inference),
  );
}

/** Those of the first phase in which there are any. */
export function applicableMethods(candidates: readonly Method[], args: readonly Argument[]): Resolution[] {
  for (const phase of ['strict', 'loose', 'varargs'] as const) {
    const applicable = candidates.flatMap((method) => tryMethod(method, args, phase));
    if (applicable.length > 0) return applicable;
  }
  return [];
}

export function mostSpecific(name: string, applicable: readonly Resolution[], at: Span): Resolution {
  const beats = (a: Resolution, b: Resolution): boolean => a === b || isAsSpecific(a, b);
  const best = applicable.filter((one) => applicable.every((other) => beats(one, other)));
  if (best.length === 1) return best[0];
  const rivals = applicable.filter((one) => applicable.every((other) => !beats(other, one) || beats(one, other)));
  const names = rivals.map(({ method }) => signatureOf(method)).join(' and ');
  // javac has further rules, by what a function returns.
  if (applicable[0].args.some((arg) => arg.kind === 'pending' && arg.isExplicit))
    unsupported(at, `the choice between ${names}`);
  reject(at, `reference to ${name} is ambiguous: ${names} match`);
}

export function resolveOverload(
  name: string,
  candidates: readonly Method[],
  args: readonly Argument[],
  at: Span,
): Resolution {
  const applicable = applicableMethods(candidates, args);
  if (applicable.length > 0) return mostSpecific(name, applicable, at);
  const given = args.map(describeArgument).join(', ');
  if (candidates.length === 1) reject(at, `${signatureOf(candidates[0])} cannot be applied to (${given})`);
  reject(at, `no suitable method or constructor found for ${name}(${given})`);
}

/** The arguments as the parameters' types, with any variable ones gathered in an array. */
export function convertArguments({ opened, args, phase }: Resolution, solved: Inference, at: Span): Expression[] {
  const converted = args.map((arg, index) => completeAs(arg, parameterAt(opened, index, phase), solved, 'argument'));
  if (phase !== 'varargs') return converted;
  const elements = converted.splice(opened.params.length - 1);
  const type = solved.instantiate(opened.params.at(-1) as ArrayType) as ArrayType;
  return [...converted, { kind: 'arrayLiteral', type, at, elements }];
}
