// The three ways in which a snippet gets no value, other than by throwing.
import type { LimitName, Limits } from './limits.js';

/** A stretch of the source, in UTF-16 code units; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** javac would reject the snippet. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly at: Span,
  ) {
    super(message);
  }
}

/** The snippet may be Java, but the engine cannot be sure of its answer. */
export class Unsupported extends Error {
  constructor(
    message: string,
    public at?: Span,
  ) {
    super(message);
  }
}

export class LimitReached extends Unsupported {
  constructor(
    readonly limit: LimitName,
    message: string,
    at?: Span,
  ) {
    super(message, at);
  }
}

export function reject(at: Span, reason: string): never {
  throw new CompileError(reason, at);
}

export function unsupported(at: Span | undefined, construct: string): never {
  throw new Unsupported(`outside the engine's subset: ${construct}`, at);
}

const EXCESSES: Record<LimitName, string> = {
  seconds: 'the snippet ran too long, perhaps in an endless loop',
  depth: 'calls nest too deeply, perhaps in runaway recursion',
  nesting: 'the source nests too deeply',
  length: 'an array, a string or the output is too long',
  memory: 'the snippet allocated too much',
  steps: 'there are too many steps to show',
};

export function exceed(limit: LimitName, limits: Limits, at?: Span): never {
  throw new LimitReached(limit, `${EXCESSES[limit]}: the "${limit}" limit is ${limits[limit]}`, at);
}

/** Lines and columns count from 1. A byte-order mark takes no column. */
export function positionOf(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(source.startsWith('\ufeff') ? 1 : 0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
