// samebits/arbitraries: the fuzzer's edge-case generators and shrinkers, for fast-check's properties.
import fc from 'fast-check';
import type { TypeName, Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import type { JavaValue } from '../../oracles/adapters/types.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../oracles/functions/converters.js';
import type { Type } from '../../values/model/type.js';
import { catalogueType } from '../../values/type-scope.js';
import type { InputRange } from '../config/config.js';
import { Drawing, type Domain } from '../generate/domains/domain.js';
import { wholeDomains } from '../generate/domains/domains.js';
import { CaseRandom } from '../generate/values.js';

/** A value's context is its plain form, from which it is shrunk. */
class JavaArbitrary<T> extends fc.Arbitrary<T> {
  private readonly domain: Domain;
  private readonly type: Type;
  private readonly converters = new Converters(adapterDialect({}));

  constructor(
    name: TypeName,
    private readonly range?: InputRange,
  ) {
    super();
    this.type = catalogueType(name);
    this.domain = wholeDomains.of(this.type, range, `The arbitrary of ${name}`);
  }

  generate(fastCheck: fc.Random): fc.Value<T> {
    const key = [fastCheck.nextInt(0, 0x7fffffff), fastCheck.nextInt(0, 0x7fffffff)].join();
    const random = new CaseRandom(key, NEWEST_JDK);
    return this.offer(this.range ? this.domain.draw(new Drawing(random)) : random.value(this.type.name));
  }

  canShrinkWithoutContext(value: unknown): value is T {
    try {
      return value !== null && this.domain.admits(this.converters.outward(this.type)(value));
    } catch {
      return false;
    }
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    const plain = (context as Value | undefined) ?? this.converters.outward(this.type)(value);
    const cost = this.domain.complexity;
    const byType = [...new Set(this.domain.simpler(plain))].filter((candidate) => cost(candidate) < cost(plain));
    const candidates = [...this.domain.suggested(plain), ...byType.sort((a, b) => cost(a) - cost(b))];
    return fc.Stream.of(...candidates.filter(this.domain.admits)).map((candidate) => this.offer(candidate));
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
export function javaValue(type: TypeName, range?: InputRange): fc.Arbitrary<unknown> {
  return new JavaArbitrary(type, range);
}
