import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import type { Value } from '../machine/values.js';

/** One collection in progress. It is no Java object, but a map may hold it until it is finished. */
export interface Gathering {
  add(item: Value): void;
  finish(): Value;
}

export class Collector extends Native {
  readonly javaClass = 'Collector';

  constructor(
    machine: Machine,
    readonly start: () => Gathering,
  ) {
    super(machine);
  }

  collect(items: Iterable<unknown>): Value {
    const gathering = this.start();
    for (const item of items) gathering.add(item as Value);
    return gathering.finish();
  }

  /** With a last step. */
  then(finish: (result: never) => unknown): Collector {
    return new Collector(this.machine, () => {
      const gathering = this.start();
      return { add: gathering.add, finish: () => finish(gathering.finish() as never) as Value };
    });
  }

  /** With a first step, which passes on any number of elements for each. */
  after(prepare: (item: Value) => Iterable<unknown>): Collector {
    return new Collector(this.machine, () => {
      const { add, finish } = this.start();
      return {
        add(item) {
          for (const each of prepare(item)) add(each as Value);
        },
        finish,
      };
    });
  }
}

/** The collector whose result is the container that it fills. */
export function filling<Container>(
  machine: Machine,
  make: () => Container,
  add: (container: Container, item: Value) => unknown,
): Collector {
  return new Collector(machine, () => {
    const container = make();
    return { add: (item) => void add(container, item), finish: () => container as Value };
  });
}
