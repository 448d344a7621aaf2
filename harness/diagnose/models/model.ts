// A model says what a port with one mistake would answer. It is a set of suspects, each a way of making the mistake.
import { findOperation } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import type { Value } from '../../../engine/catalogue/types.js';
import { JDK_PROFILES, type Jdk } from '../../../engine/core/jdk.js';
import { adapterDialect } from '../../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../../oracles/functions/converters.js';
import type { AnyFunction } from '../../../oracles/functions/dialect.js';
import { engineDialect } from '../../../oracles/functions/engine-dialect.js';
import type { Mistake } from '../../../storage/run/mistakes.js';
import type { Outcome } from '../../../values/model/failure.js';
import { typesOf } from '../../../values/operation-types.js';
import { isSameOutcome, type Trial } from '../../compare/verdict.js';
import type { Difference } from './difference.js';

export interface Suspect {
  explains(failing: Difference): boolean;
  /** Whether the other cases of the operation, or the explained ones taken together, speak against it. */
  isRefuted?(explained: readonly Difference[], all: readonly Trial[]): boolean;
  /** It could hold by chance, so it must hold nearly always, and of a port that is otherwise right. */
  readonly isWeak?: boolean;
}

export interface Model {
  readonly mistake: Mistake;
  suspects(operation: Operation, jdk: Jdk): Suspect[];
}

/** A wrong implementation, in the plain form. */
export type Imitation = (args: readonly Value[]) => Outcome;
export type PortFunction = (...args: never[]) => unknown;

/** Of the cases in which an imitation is wrong, the share in which the port may be right. */
const MOST_SPARED = 0.1;

function imitationOf(operation: Operation, converters: Converters, call: AnyFunction): Imitation {
  const { params, answer } = typesOf(operation);
  return (args) => {
    try {
      const result = call(...args.map((arg, place) => converters.inward(params[place])(arg)));
      return { kind: 'value', value: converters.outward(answer)(result) };
    } catch (thrown) {
      return converters.failureOf(thrown);
    }
  };
}

const isAlike = (a: Outcome, b: Outcome): boolean =>
  a.kind === 'value' || b.kind === 'value'
    ? isSameOutcome(a, b)
    : a.kind === b.kind && (a.kind === 'throws' || (a.kind === 'invalid' && a.name === b.name));

function suspectOf(imitation: Imitation): Suspect {
  return {
    explains: ({ args, actual }) => isAlike(imitation(args), actual),
    isRefuted(_, all) {
      const foreseen = all.filter(({ args, expected }) => !isAlike(imitation(args), expected));
      return (
        foreseen.filter(({ expected, actual }) => isAlike(expected, actual)).length > foreseen.length * MOST_SPARED
      );
    },
  };
}

export const isOfJdk = (operation: Operation): boolean => findOperation(operation.id) === operation;

const canBeImitated = (operation: Operation): boolean => isOfJdk(operation) && operation.reveals.length === 0;

/** Ports of the JDK's operations that make the mistake, written as an adapter's functions are. */
export function byPorts(
  mistake: Mistake,
  portsOf: (operation: Operation) => PortFunction[] | false | undefined,
): Model {
  return {
    mistake,
    suspects(operation) {
      const ports = (canBeImitated(operation) && portsOf(operation)) || [];
      const converters = new Converters(adapterDialect({}));
      return ports.map((port) => suspectOf(imitationOf(operation, converters, port as AnyFunction)));
    },
  };
}

function engineFor(operation: Operation, jdk: Jdk): Imitation | undefined {
  const dialect = engineDialect(jdk);
  const call = canBeImitated(operation) && dialect.functionOf(operation);
  return call ? imitationOf(operation, new Converters(dialect), call) : undefined;
}

export const otherJdk: Model = {
  mistake: 'other-jdk',
  suspects: (operation, jdk) =>
    JDK_PROFILES.flatMap((other) => (other !== jdk && engineFor(operation, other)) || []).map((java) => ({
      ...suspectOf(java),
      // A port of that JDK gives its answers throughout, and not only where the two JDKs differ.
      isRefuted: (_, all) =>
        all.filter(({ args, actual }) => !isAlike(java(args), actual)).length > all.length * MOST_SPARED,
    })),
};

/** The engine's right answer to a question that the mistake has changed. */
export function byChange(
  mistake: Mistake,
  changesOf: (operation: Operation) => ((args: readonly Value[]) => readonly Value[])[] | false,
): Model {
  return {
    mistake,
    suspects(operation, jdk) {
      const java = engineFor(operation, jdk);
      if (!java) return [];
      return (changesOf(operation) || []).map((change) => suspectOf((args) => java(change(args))));
    },
  };
}

/** Tests of the two answers. They need no knowledge of the operation, so they serve for users' own code too. */
export function byAnswers(mistake: Mistake, ...suspects: Suspect[]): Model {
  return { mistake, suspects: () => suspects };
}

/** A table's entry for an operation, under a key such as `* multiply multiplyExact`. */
export function named<Entry>(table: Readonly<Record<string, Entry>>, { name }: Operation): Entry | undefined {
  return Object.entries(table).find(([names]) => names.split(' ').includes(name))?.[1];
}
