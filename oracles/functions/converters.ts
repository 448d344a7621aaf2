// Hands values to a dialect's functions and takes their results back, replaying recipes and probing mutable results.
import { findClass, findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Call, Link, Recipe, TypeName, Value } from '../../engine/catalogue/types.js';
import { CaseFailure, SKIPPED, type Failure } from '../../values/model/failure.js';
import type { Inward, Outward, Port, Type } from '../../values/model/type.js';
import { requireSomeProbe, UNASKED } from '../../values/model/unasked-probe.js';
import { catalogueType } from '../../values/type-scope.js';
import { tagged } from '../../values/types/dynamic.js';
import { stepTypes } from '../../values/types/recipe.js';
import type { Dialect } from './dialect.js';
import { immediate, isPassedOver, probeFailure } from './step-errors.js';

type Step = (args: readonly Value[], receiver: unknown) => unknown;

function cached<Key, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new Map<Key, T>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as T);
}

export class Converters implements Port {
  /** From the plain form to the dialect's. */
  readonly inward = cached((type: Type): Inward => {
    const own = this.dialect.fromPlain?.(type.name);
    return own ? (plain) => (plain === null ? null : own(plain)) : type.inward(this);
  });

  /** From the dialect's form to the plain one. Throws `CaseFailure` for a value that is not of the type. */
  readonly outward = cached((type: Type): Outward => {
    const own = this.dialect.toPlain?.(type.name);
    return own ? (value) => (value === null ? null : (own(value) as Value)) : type.outward(this);
  });

  readonly tag: Port['tag'];
  readonly untag: Port['untag'];
  readonly realm: Port['realm'];
  /** For each call so far of the sequence that is running: the objects that it returned. */
  objects: unknown[][] = [];

  /** By operation id; undefined if the dialect lacks it. */
  private readonly step = cached((op: string) => this.makeStep(op));

  constructor(private readonly dialect: Dialect) {
    ({ tag: this.tag, untag: this.untag, realm: this.realm = globalThis } = dialect);
  }

  failureOf(thrown: unknown): Failure {
    return thrown instanceof CaseFailure ? thrown.failure : this.dialect.failureOf(thrown);
  }

  linked({ step, nth }: Link): unknown {
    const made = this.objects[step];
    if (!made?.length) throw new CaseFailure(SKIPPED);
    return made[nth % made.length];
  }

  keep(object: unknown): void {
    this.objects.at(-1)?.push(object);
  }

  replay({ calls }: Recipe): unknown {
    const made = this.call(calls[0]);
    for (let step = 1; step < calls.length; step++) {
      try {
        this.call(calls[step], made);
      } catch (thrown) {
        if (!isPassedOver(this.failureOf(thrown), calls[step].args)) throw thrown;
      }
    }
    return made;
  }

  prober(name: TypeName): Outward {
    const probes = (findClass(name)?.probes ?? []).map((probe) => this.makeProbe(probe));
    return (object) =>
      requireSomeProbe(
        name,
        probes.map((probe) => probe(object)),
      );
  }

  private makeStep(op: string): Step | undefined {
    const operation = findOperation(op) as Operation;
    const implementation = this.dialect.functionOf(operation);
    if (implementation === undefined) return undefined;
    const hasReceiver = operation.kind === 'instance';
    const inward = stepTypes(op, catalogueType).map(this.inward);
    if (hasReceiver && inward.length === 0) return (_, receiver) => implementation(receiver);
    return (args, receiver) => {
      const converted = args.map((arg, index) => inward[index](arg));
      return hasReceiver ? implementation(receiver, ...converted) : implementation(...converted);
    };
  }

  private call({ op, args }: Call, receiver?: unknown): unknown {
    const step = this.step(op);
    if (step === undefined) throw new CaseFailure({ kind: 'unsupported', name: `lacks ${op}` });
    return immediate(step(args, receiver));
  }

  private makeProbe({ op, args }: Call): Outward {
    const type = catalogueType((findOperation(op) as Operation).result);
    const step = this.step(op);
    if (step === undefined) return () => UNASKED;
    const convert = this.outward(type);
    return (object) => {
      try {
        return tagged(type, convert(immediate(step(args, object))));
      } catch (thrown) {
        const shown = probeFailure(this.failureOf(thrown));
        if (shown === undefined) throw thrown;
        return shown;
      }
    };
  }
}
