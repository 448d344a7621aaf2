// A sequence of calls on a user's classes, and the answers to it. Calls.java is the other end.
import { isLink, type Call, type Link, type Recipe, type Value } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { defineType, type Definition } from '../model/define-type.js';
import { FAILURE_KINDS, SKIPPED, type Failure, type Outcome } from '../model/failure.js';
import { readCount, writeCount } from '../model/items.js';
import { TAG } from '../model/tags.js';
import type { StoredValue, Type } from '../model/type.js';
import { LINKS } from './object.js';
import { intType } from './primitive.js';
import { stringType } from './string.js';

/** Plain form: a `Recipe` whose calls have all their arguments, the receiver first. Any argument may be a `Link`. */
export type Sequence = Recipe;

/** The member that was called, and its answer or else its failure's kind, name and message. */
export type StepAnswer = readonly [op: string, value: Value] | readonly [op: string, Failure['kind'], string, string];

/** What a sequence may call. A member's number on the pipe is its place among them. */
export interface Callable {
  readonly id: string;
  readonly types: { readonly params: readonly Type[]; readonly answer: Type };
}

const text = stringType('String');

export function stepAnswer(op: string, outcome: Outcome): StepAnswer {
  return outcome.kind === 'value' ? [op, outcome.value] : [op, outcome.kind, outcome.name, outcome.message ?? ''];
}

export function outcomeOfStep(step: StepAnswer): Outcome {
  if (step.length === 2) return { kind: 'value', value: step[1] };
  return { kind: step[1], name: step[2], ...(step[3] && { message: step[3] }) };
}

export function isSkipped(outcome: Outcome): boolean {
  return outcome.kind === SKIPPED.kind && outcome.name === SKIPPED.name;
}

function byCall(): never {
  throw new Error('A sequence is written call by call');
}

/** What is done for each call, and never for the whole. */
const BY_CALL = {
  ...{ tag: TAG.array, words: byCall, readWords: byCall, java: byCall, script: byCall, expected: 'calls' },
  outward: () => (value: unknown) => value as never,
};

function finder(members: readonly Callable[]): (op: unknown) => Callable['types'] & { number: number } {
  const known = new Map(members.map(({ id, types }, number) => [id as unknown, { ...types, number }]));
  return (op) => {
    const found = known.get(op);
    if (found === undefined) throw new UserError(`the config pairs no ${String(op).slice(0, 200)}`);
    return found;
  };
}

export function callsType(members: readonly Callable[]): Type {
  const find = finder(members);
  const each = <T>({ op, args }: Call, link: (link: Link) => T, other: (type: Type, value: Value) => T): T[] =>
    find(op).params.map((type, at) => (isLink(args[at]) ? link(args[at]) : other(type, args[at])));
  const loadCall = (stored: unknown): Call => {
    const { op, args } = Object(stored) as { op: string; args: unknown };
    const { params } = find(op);
    if (!Array.isArray(args) || args.length !== params.length)
      throw new UserError(`${op} takes ${params.length} arguments`);
    return { op, args: params.map((type, at) => LINKS.load(args[at]) ?? type.load(args[at])) };
  };
  const definition: Definition<Sequence> = {
    ...BY_CALL,
    write(out, { calls }) {
      writeCount(out, calls.length);
      for (const call of calls) {
        out.byte(TAG.array);
        writeCount(out, 1 + call.args.length);
        intType.write(out, find(call.op).number);
        each(
          call,
          (link) => LINKS.write(out, link),
          (type, value) => type.write(out, value),
        );
      }
    },
    read(input) {
      const calls: Call[] = [];
      for (let left = readCount(input); left > 0; left--) {
        input.byte();
        readCount(input);
        const { id, types } = members[intType.read(input) as number];
        calls.push({
          op: id,
          args: types.params.map((type) => (input.peek() === TAG.link ? LINKS : type).read(input)),
        });
      }
      return { calls };
    },
    store: ({ calls }) => ({
      calls: calls.map((call) => ({ op: call.op, args: each(call, LINKS.store, (type, value) => type.store(value)) })),
    }),
    load(stored) {
      const { calls } = stored as { calls?: unknown };
      return Array.isArray(calls) && calls.length > 0 ? { calls: calls.map(loadCall) } : undefined;
    },
    text: ({ calls }) => calls.map(({ op }) => op.replace(/\(.*/, '').replace(/[^ ]*\./, '')).join(', '),
  };
  return defineType({ kind: 'calls', name: 'calls', binaryName: 'java.lang.Object[]' }, definition);
}

export function answersType(members: readonly Callable[]): Type {
  const find = finder(members);
  const loadStep = (stored: unknown): StepAnswer => {
    const { op, result, ...failure } = Object(stored) as Record<string, string>;
    const kind = FAILURE_KINDS.find((each) => typeof failure[each] === 'string');
    return kind ? [op, kind, failure[kind], ''] : [op, find(op).answer.load(result)];
  };
  // Whether two failures agree is for the verdict to say, and what a side declined is never the same.
  const isSame = (a: StepAnswer, b: StepAnswer): boolean =>
    a.length === 2
      ? b.length === 2 && find(a[0]).answer.same(a[1], b[1])
      : a[1] === b[1] && a[2] === b[2] && (a[1] === 'throws' || isSkipped(outcomeOfStep(a)));
  const definition: Definition<readonly StepAnswer[]> = {
    ...BY_CALL,
    write(out, steps) {
      writeCount(out, steps.length);
      for (const step of steps) {
        const { number, answer } = find(step[0]);
        out.byte(TAG.array);
        writeCount(out, step.length);
        intType.write(out, number);
        if (step.length === 2) answer.write(out, step[1]);
        else
          [intType, text, text].forEach((type, at) =>
            type.write(out, at === 0 ? FAILURE_KINDS.indexOf(step[1]) : step[at + 1]),
          );
      }
    },
    read(input) {
      const steps: StepAnswer[] = [];
      for (let left = readCount(input); left > 0; left--) {
        input.byte();
        const isValue = readCount(input) === 2;
        const { id, types } = members[intType.read(input) as number];
        if (isValue) steps.push([id, types.answer.read(input)]);
        else
          steps.push([
            id,
            FAILURE_KINDS[intType.read(input) as number],
            text.read(input) as string,
            text.read(input) as string,
          ]);
      }
      return steps;
    },
    store: (steps) =>
      steps.map((step): StoredValue =>
        step.length === 2
          ? { op: step[0], result: find(step[0]).answer.store(step[1]) }
          : { op: step[0], [step[1]]: step[2] },
      ),
    load: (stored) => (Array.isArray(stored) ? stored.map(loadStep) : undefined),
    same: (a, b) => a.length === b.length && a.every((step, at) => isSame(step, b[at])),
    text: (steps, jdk) =>
      steps
        .map((step) => (step.length === 2 ? find(step[0]).answer.text(step[1], jdk) : `${step[1]} ${step[2]}`))
        .join('; '),
  };
  return defineType({ kind: 'answers', name: 'answers', binaryName: 'java.lang.Object[]' }, definition);
}
