// samebits/arbitraries: the fuzzer's edge-case generators and shrinkers, for fast-check's properties.
import fc from 'fast-check';
import type { JavaType, Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import type { JavaValue } from '../../oracles/adapters/types.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../oracles/functions/converters.js';
import type { InputRange } from '../config/config.js';
import { RandomSource } from '../generate/random/random-source.js';
import { valueSource } from '../generate/values.js';
import type { Parameter } from '../config/parameter.js';
import { rangeParameter } from '../config/range.js';
import { totalComplexity } from '../shrink/complexity.js';
import { simplerValues } from '../shrink/simpler-values.js';

/** A value's context is its plain form, from which it is shrunk. */
class JavaArbitrary<T> extends fc.Arbitrary<T> {
  private readonly parameter: Parameter;
  private readonly converters = new Converters(adapterDialect({}));

  constructor(
    private readonly type: JavaType,
    range?: InputRange,
  ) {
    super();
    this.parameter = range
      ? rangeParameter(type, range, `The arbitrary of ${type}`)
      : { draw: valueSource(type), admits: () => true, simpler: () => [] };
  }

  generate(fastCheck: fc.Random): fc.Value<T> {
    const key = [fastCheck.nextInt(0, 0x7fffffff), fastCheck.nextInt(0, 0x7fffffff)].join();
    return this.offer(this.parameter.draw(new RandomSource(key, NEWEST_JDK)));
  }

  canShrinkWithoutContext(value: unknown): value is T {
    try {
      return value !== null && this.parameter.admits(this.converters.outward(this.type)(value));
    } catch {
      return false;
    }
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    const plain = (context as Value | undefined) ?? this.converters.outward(this.type)(value);
    const cost = (candidate: Value): number => totalComplexity([this.type], [candidate]);
    const byType = [...new Set(simplerValues(this.type, plain))].filter((candidate) => cost(candidate) < cost(plain));
    const candidates = [...this.parameter.simpler(plain), ...byType.sort((a, b) => cost(a) - cost(b))];
    return fc.Stream.of(...candidates.filter(this.parameter.admits)).map((candidate) => this.offer(candidate));
  }

  private offer(plain: Value): fc.Value<T> {
    return new fc.Value(this.converters.inward(this.type)(plain) as T, plain);
  }
}

type Numeric = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'BigInteger' | 'BigDecimal';
type Other = 'boolean' | 'String' | 'RoundingMode' | 'MathContext';

/** Values of a Java type, spelt as in an adapter, with the edge cases that uniform generators miss. */
export function javaValue<Type extends Numeric | `${Numeric}[]`>(
  type: Type,
  range?: InputRange,
): fc.Arbitrary<JavaValue<Type>>;
export function javaValue<Type extends Other | `${Other}[]`>(type: Type): fc.Arbitrary<JavaValue<Type>>;
export function javaValue(type: JavaType, range?: InputRange): fc.Arbitrary<unknown> {
  return new JavaArbitrary(type, range);
}
