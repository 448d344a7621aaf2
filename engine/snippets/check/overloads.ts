// Choosing among overloads (JLS 15.12.2).
import type { Expression } from '../model/tree.js';
import { type ArrayType, isSubtype, type Method, nameOf, signatureOf, type Type } from '../model/types.js';
import { reject, type Span } from '../outcome/problems.js';
import { convertInContext, isCompatible } from './conversions.js';

type Phase = 'strict' | 'loose' | 'varargs';

export interface Resolution {
  readonly method: Method;
  /** Converted to the parameters' types, with any variable arguments gathered in an array. */
  readonly args: Expression[];
}

function parameterAt({ params }: Method, index: number, phase: Phase): Type {
  return phase === 'varargs' && index >= params.length - 1 ? (params.at(-1) as ArrayType).element : params[index];
}

function isApplicable(method: Method, args: readonly Expression[], phase: Phase): boolean {
  const count = method.params.length;
  if (phase === 'varargs' ? !method.varargs || args.length < count - 1 : args.length !== count) return false;
  return args.every((arg, index) =>
    isCompatible(arg, parameterAt(method, index, phase), phase === 'strict' ? phase : 'loose'),
  );
}

function isAsSpecific(method: Method, other: Method, phase: Phase): boolean {
  const length = Math.max(method.params.length, other.params.length);
  return Array.from({ length }).every((_, index) =>
    isSubtype(parameterAt(method, index, phase), parameterAt(other, index, phase)),
  );
}

function convertArguments(method: Method, args: readonly Expression[], phase: Phase, at: Span): Expression[] {
  const converted = args.map((arg, index) => convertInContext(arg, parameterAt(method, index, phase), 'argument'));
  if (phase !== 'varargs') return converted;
  const elements = converted.splice(method.params.length - 1);
  return [...converted, { kind: 'arrayLiteral', type: method.params.at(-1) as ArrayType, at, elements }];
}

export function resolveOverload(
  name: string,
  candidates: readonly Method[],
  args: readonly Expression[],
  at: Span,
): Resolution {
  for (const phase of ['strict', 'loose', 'varargs'] as const) {
    const applicable = candidates.filter((method) => isApplicable(method, args, phase));
    if (applicable.length === 0) continue;
    const best = applicable.filter((method) => applicable.every((other) => isAsSpecific(method, other, phase)));
    if (best.length === 1) return { method: best[0], args: convertArguments(best[0], args, phase, at) };
    const rivals = applicable.filter((method) =>
      applicable.every((other) => !isAsSpecific(other, method, phase) || isAsSpecific(method, other, phase)),
    );
    reject(at, `reference to ${name} is ambiguous: ${rivals.map(signatureOf).join(' and ')} match`);
  }
  const given = args.map(({ type }) => nameOf(type)).join(', ');
  if (candidates.length === 1) reject(at, `${signatureOf(candidates[0])} cannot be applied to (${given})`);
  reject(at, `no suitable method or constructor found for ${name}(${given})`);
}
