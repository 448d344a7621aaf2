// From source to answer: check, run, and put what happened into words.
import { JDK_PROFILES, NEWEST_JDK } from '../core/jdk.js';
import { MATH_MODES } from '../math/hotspot.js';
import { type CheckedSnippet, checkSnippet } from './check/snippet.js';
import { arrayText } from './library/arrays.js';
import { jdkLibrary } from './library/jdk-library.js';
import { Machine, type Observer } from './machine/machine.js';
import { exactClassOf, Exit, JavaArray, type Reference, stringText } from './machine/values.js';
import { isNamed, isPrimitive, nameOf, type Type } from './model/types.js';
import type { EvaluateOptions, Evaluation } from './outcome/evaluation.js';
import type { Limits } from './outcome/limits.js';
import { CompileError, exceed, LimitReached, positionOf, Unsupported } from './outcome/problems.js';
import { COMPILER } from './run/compiler.js';
import { outline } from './syntax/outline.js';

type Verdict = Omit<Evaluation, 'output'>;

function describe(value: unknown, type: Type, machine: Machine): string {
  // `System.out.printf(...)` returns its stream, which nobody means as the answer.
  if (type === 'void' || isNamed(type, 'PrintStream')) return 'void';
  if (isPrimitive(type)) return `${type} ${machine.printer(type)(value)}`;
  if (value === null) return 'null';
  const text = value instanceof JavaArray ? arrayText(machine, value, []) : machine.textOf(value as Reference);
  return `${nameOf(exactClassOf(value as Reference))} ${text}`;
}

function run({ wrapper, body, type }: CheckedSnippet, machine: Machine): Verdict {
  try {
    machine.load(wrapper).initialize();
    return { answer: describe(machine.runBody(body), type, machine) };
  } catch (error) {
    if (error instanceof Exit) return { answer: `exits ${error.status}` };
    const exception = machine.exceptionIn(error);
    if (!exception) throw error;
    return {
      answer: `throws ${exception.type.name}`,
      ...(exception.message ? { message: stringText(exception.message) } : {}),
    };
  }
}

/** The host's own limits, which it reports as RangeErrors (Firefox: InternalErrors), count as the nearest of ours. */
function withinHost<T>(limit: 'nesting' | 'depth', limits: Limits, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || !['RangeError', 'InternalError'].includes(error.name)) throw error;
    if (/string length|array length|too big|memory/i.test(error.message)) exceed('length', limits);
    if (!/stack|recursion/i.test(error.message)) throw error;
    const what =
      limit === 'depth' ? 'calls nest too deeply, perhaps in runaway recursion' : 'the source nests too deeply';
    throw new LimitReached(
      limit,
      `${what}: JavaScript's stack ran out before the "${limit}" limit of ${limits[limit]}`,
    );
  }
}

function refusal(error: unknown, source: string): Verdict {
  if (!(error instanceof CompileError || error instanceof Unsupported)) throw error;
  return {
    answer: error instanceof CompileError ? 'does not compile' : 'unsupported',
    message: error.message,
    ...(error.at && positionOf(source, error.at.from)),
    ...(error instanceof LimitReached && { limit: error.limit }),
  };
}

export function answer(source: string, options: EvaluateOptions, limits: Limits, observer?: Observer): Evaluation {
  const jdk = options.jdk ?? NEWEST_JDK;
  const math = options.math ?? 'strict';
  if (typeof source !== 'string') throw new TypeError('A snippet must be a string of Java source');
  if (!JDK_PROFILES.includes(jdk)) throw new TypeError(`The option "jdk" must be one of ${JDK_PROFILES.join(', ')}`);
  if (!MATH_MODES.includes(math)) throw new TypeError(`The option "math" must be one of ${MATH_MODES.join(', ')}`);
  const machine = new Machine(jdkLibrary(jdk, math), COMPILER, limits, observer);
  let verdict: Verdict;
  try {
    const snippet = withinHost('nesting', limits, () => checkSnippet(outline(source), machine.library, limits));
    verdict = withinHost('depth', limits, () => run(snippet, machine));
  } catch (error) {
    verdict = refusal(error, source);
  }
  return { ...verdict, output: machine.output };
}
