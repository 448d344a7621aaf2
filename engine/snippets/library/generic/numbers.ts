// Streams of random numbers, and the counters that lambdas use since they cannot assign a variable.
import type { JavaObject } from '../../../core/java-object.js';
import type { Machine } from '../../machine/machine.js';
import { Native } from '../../machine/native.js';
import type { Callable } from '../../model/operations.js';
import { unsupported } from '../../outcome/problems.js';
import { PREFIXES } from '../../streams/optional.js';
import { streamFrom } from '../../streams/sources.js';
import type { NumberShape } from '../../streams/statistics.js';
import { each, type Implementation, type Methods } from './table.js';

function randomStream(shape: NumberShape): Implementation {
  return (machine, random: JavaObject, ...args: (number | bigint)[]) => {
    const size = args.length % 2 === 1 ? Number(args.shift()) : Infinity;
    if (size < 0) machine.raise('IllegalArgumentException', 'size must be non-negative');
    if (args.length > 0 && !(args[0] < args[1]))
      machine.raise('IllegalArgumentException', 'bound must be greater than origin');
    if (shape === 'double' && args.length > 0 && !Number.isFinite(Number(args[1]) - Number(args[0])))
      unsupported(undefined, 'so wide a range of random doubles');
    const next = machine.engine(`${random.javaClass}.next${PREFIXES[shape]}(${args.map(() => shape).join()})`);
    return streamFrom(machine, shape, (index) => (index < size ? next(random, ...args) : undefined), {
      size: () => size,
    });
  };
}

class Counter extends Native {
  constructor(
    machine: Machine,
    readonly javaClass: string,
    public value: number | bigint,
  ) {
    super(machine);
  }

  override toString(): string {
    return String(this.value);
  }
}

function counterMethods(javaClass: string, type: 'int' | 'long'): Record<string, Methods> {
  const number = type === 'int' ? Number : BigInt;
  const plus = (machine: Machine, old: unknown, step: unknown): unknown => machine.engine(`${type}+${type}`)(old, step);
  const updates: Record<string, (machine: Machine, old: unknown, ...args: never[]) => unknown> = {
    Increment: (machine, old) => plus(machine, old, number(1)),
    Decrement: (machine, old) => plus(machine, old, number(-1)),
    Add: plus,
    Set: (_, _old, value) => value,
    Update: (_, old, change: Callable) => change(old),
    Accumulate: (_, old, operand, combine: Callable) => combine(old, operand),
  };
  const methods: Methods = {
    'new/*': (machine, value = number(0) as never) => new Counter(machine, javaClass, value),
    'get/0': (_, { value }: Counter) => value,
    'set/1': (_, counter: Counter, value: number) => (counter.value = value),
    ...each(
      'intValue/0 longValue/0 floatValue/0 doubleValue/0',
      (name) =>
        (machine, { value }: Counter) =>
          name.startsWith(type) ? value : machine.engine(`(${name.replace('Value', '')})${type}`)(value),
    ),
  };
  for (const [name, update] of Object.entries(updates)) {
    const updating =
      (givesOld: boolean): Implementation =>
      (machine, counter: Counter, ...args) => {
        const old = counter.value;
        const value = update(machine, old, ...args) as number;
        if (counter.value !== old) unsupported(undefined, `an update of an ${javaClass} that changes it meanwhile`);
        counter.value = value;
        return givesOld ? old : value;
      };
    methods[`getAnd${name}/*`] = updating(true);
    methods[`${name.toLowerCase()}AndGet/*`] = updating(false);
  }
  return { [javaClass]: methods };
}

export const numberMethods = (): Record<string, Methods> => ({
  RandomGenerator: {
    'ints/*': randomStream('int'),
    'longs/*': randomStream('long'),
    'doubles/*': randomStream('double'),
  },
  ...counterMethods('AtomicInteger', 'int'),
  ...counterMethods('AtomicLong', 'long'),
});
