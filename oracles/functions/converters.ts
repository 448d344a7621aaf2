// Between the plain form of values and a dialect's own, including replaying recipes and probing mutable results.
import { findClass, findOperation, isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  BOX_OF,
  elementType,
  isPrimitive,
  unboxed,
  type Call,
  type JavaType,
  type PlainContext,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import type { Failure } from '../answers.js';
import { immediate, isPassedOver, probeFailure } from './step-errors.js';
import { requireSomeProbe, UNASKED } from './unasked-probe.js';
import { CaseFailure, type Dialect } from './dialect.js';
import { invalidResult, PRIMITIVE_CHECKS } from './result-checks.js';

type Inward = (plain: Value) => unknown;
type Step = (args: readonly Value[], receiver: unknown) => unknown;
type Outward = (value: unknown) => Value;

function plainCheck(type: JavaType): (value: unknown) => boolean {
  const primitive = unboxed(type);
  if (isPrimitive(primitive)) return new Function('r', `return ${PRIMITIVE_CHECKS[primitive]}`) as () => boolean;
  if (type === 'BigInteger') return (value) => typeof value === 'bigint';
  if (type === 'BigDecimal') return (value) => typeof value === 'object';
  if (type !== 'MathContext') return (value) => typeof value === 'string';
  return (value) =>
    Number.isInteger((value as PlainContext).precision) && typeof (value as PlainContext).roundingMode === 'string';
}

function cached<T>(make: (type: JavaType) => T): (type: JavaType) => T {
  const made = new Map<JavaType, T>();
  return (type) => made.get(type) ?? (made.set(type, make(type)).get(type) as T);
}

export class Converters {
  /** From the plain form to the dialect's. */
  readonly inward = cached((type): Inward => {
    const convert = this.makeInward(type);
    return (plain) => (plain === null ? null : convert(plain));
  });

  /** From the dialect's form to the plain one. Throws `CaseFailure` for a value that is not of the type. */
  readonly outward = cached((type): Outward => {
    const convert = this.makeOutward(type);
    return isPrimitive(type) ? convert : (value) => (value === null ? null : convert(value));
  });

  /** As `outward`, for an element of a composite answer. */
  readonly tagging = cached((type): Outward => {
    const convert = this.outward(type);
    if (type === 'Object' || type === 'Number') return convert;
    const tag = isMutable(type) ? 'Object[]' : isPrimitive(type) ? BOX_OF[type] : type;
    return (value) => {
      const plain = convert(value);
      return plain === null ? null : { type: tag, value: plain };
    };
  });

  /** By operation id; undefined if the dialect lacks it. */
  private readonly step = cached((op) => this.makeStep(op));

  constructor(private readonly dialect: Dialect) {}

  private makeInward(type: JavaType): Inward {
    if (isMutable(type)) return (plain) => this.replay(plain as Recipe);
    if (type === 'Object' || type === 'Number') {
      return (plain) =>
        this.dialect.tag((plain as Tagged).type, this.inward((plain as Tagged).type)((plain as Tagged).value));
    }
    const element = elementType(type);
    if (element) return (plain) => (plain as Value[]).map(this.inward(element));
    if (isPrimitive(type)) return (plain) => (typeof plain === 'object' ? NaN : plain);
    return this.dialect.fromPlain(type) ?? ((plain) => plain);
  }

  private makeOutward(type: JavaType): Outward {
    const refuse = (value: unknown): never => {
      throw new CaseFailure(invalidResult(type, value));
    };
    if (isMutable(type)) {
      const probes = (findClass(type)?.probes ?? []).map((probe) => this.makeProbe(probe));
      return (value) =>
        requireSomeProbe(
          type,
          probes.map((probe) => probe(value)),
        );
    }
    if (type === 'Object' || type === 'Number') {
      return (value) => {
        const found = value === undefined ? undefined : this.dialect.untag(value);
        return typeof found?.type === 'string' ? this.tagging(found.type)(found.value) : refuse(value);
      };
    }
    const element = elementType(type);
    if (element) {
      return (value) =>
        Array.isArray(value) || ArrayBuffer.isView(value)
          ? Array.from(value as ArrayLike<unknown>, this.outward(element))
          : refuse(value);
    }
    const convert = isPrimitive(type) ? undefined : this.dialect.toPlain(type);
    const isValid = plainCheck(type);
    return (value) => {
      const plain = convert && value !== undefined ? convert(value) : value;
      return plain !== undefined && isValid(plain) ? (plain as Value) : refuse(value);
    };
  }

  private makeStep(op: string): Step | undefined {
    const operation = findOperation(op) as Operation;
    const implementation = this.dialect.functionOf(operation);
    if (implementation === undefined) return undefined;
    const hasReceiver = operation.kind === 'instance';
    const inward = operation.params.slice(hasReceiver ? 1 : 0).map(this.inward);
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

  private failureOf(thrown: unknown): Failure {
    return thrown instanceof CaseFailure ? thrown.failure : this.dialect.failureOf(thrown);
  }

  private replay({ calls }: Recipe): unknown {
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

  private makeProbe({ op, args }: Call): Outward {
    const { result } = findOperation(op) as Operation;
    const step = this.step(op);
    if (step === undefined) return () => UNASKED;
    const tag = result === 'void' ? () => null : this.tagging(result);
    return (object) => {
      try {
        return tag(immediate(step(args, object)));
      } catch (thrown) {
        const shown = probeFailure(this.failureOf(thrown));
        if (shown === undefined) throw thrown;
        return shown;
      }
    };
  }
}
