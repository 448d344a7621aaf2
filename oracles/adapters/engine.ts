// samebits/adapters/engine: the engine, with its values spelt as any adapter's are.
import { findClass, findOperation, isMutable, operationsOf } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { elementType, type TypeName, type Tagged } from '../../engine/catalogue/types.js';
import type { JavaObject } from '../../engine/core/java-object.js';
import { NEWEST_JDK, profileFor, type Jdk } from '../../engine/core/jdk.js';
import type { AnyFunction } from '../functions/dialect.js';
import type { Adapter, Operations } from './types.js';

/** Undefined where a value is the same on both sides. That keeps an array the caller's own, for methods that fill it. */
type Convert = ((value: unknown) => unknown) | undefined;

const isDynamic = (type: TypeName): boolean => type === 'Object' || type === 'Number';
const apply = (convert: Convert, value: unknown): unknown => (convert && value !== null ? convert(value) : value);
const eachWith = (convert: Convert): Convert =>
  convert && ((items) => (items as unknown[]).map((item) => apply(convert, item)));

function inward(type: TypeName, jdk: Jdk): Convert {
  if (isDynamic(type)) return (tagged) => apply(inward((tagged as Tagged).type, jdk), (tagged as Tagged).value);
  const element = elementType(type);
  if (element) return eachWith(inward(element, jdk));
  const { fromPlain, toPlain } = findClass(type) ?? {};
  if (fromPlain === undefined || isMutable(type)) return undefined;
  if (type !== 'BigDecimal') return (value) => fromPlain(value as never, jdk);
  // Older JDKs cannot read their own text at the ends of the scale's range.
  const parse = findOperation('new BigDecimal(String)')?.engine(NEWEST_JDK) as AnyFunction;
  return jdk === NEWEST_JDK ? parse : (text) => fromPlain(toPlain?.(parse(text) as never) as never, jdk);
}

function outward(type: TypeName): Convert {
  if (isDynamic(type)) {
    return (value) => {
      const found = typeof value === 'string' ? 'String' : (value as JavaObject).javaClass;
      return { type: found, value: apply(outward(found), value) };
    };
  }
  const element = elementType(type);
  // The engine gives some arrays as typed arrays.
  if (element) return eachWith(outward(element)) ?? ((items) => Array.from(items as ArrayLike<unknown>));
  if (type === 'BigDecimal') return String;
  return isMutable(type) ? undefined : (findClass(type)?.toPlain as Convert);
}

function adapt(operation: Operation, jdk: Jdk): AnyFunction {
  const call = operation.engine(jdk) as AnyFunction;
  const params = operation.params.map((type) => inward(type, jdk));
  const result = outward(operation.result);
  if (result === undefined && params.every((convert) => convert === undefined)) return call;
  return (...args) => apply(result, call(...params.map((convert, index) => apply(convert, args[index]))));
}

/** The engine as it follows one JDK. Operations that came after that JDK are left out. */
export function engineAdapter(jdk: number): Adapter<Operations> {
  const profile = profileFor(jdk);
  if (profile === undefined) throw new RangeError(`The engine follows JDK 17 and later, not ${jdk}`);
  const functions = operationsOf(profile).map((operation) => [operation.id, adapt(operation, profile)]);
  return { name: 'engine', ops: Object.fromEntries(functions) as Operations };
}

const newest: Adapter<Operations> = engineAdapter(NEWEST_JDK);
export default newest;
