// A record's constructor may refuse values, or change them. A port is handed the properties, so they must be those that
// Java's object holds. Such records are built on the JVM before a batch is asked, and read back into its cases.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isLink, type Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { batchOf, readCase, type Batch } from '../../oracles/batch.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { UserApi } from '../../oracles/user-method.js';
import type { Type } from '../../values/model/type.js';
import { objectTypesIn, reachableTypes } from '../../values/structure.js';
import { Drawing, type Domain } from '../generate/domains/domain.js';
import type { Domains } from '../generate/domains/domains.js';
import { CaseRandom, type DomainSource } from '../generate/values.js';

const FIRST_TRIES = 200;
const MORE_TRIES = 2000;

export class PickyRecords {
  private readonly picky = new Map<Type, Operation>();

  constructor(
    private readonly jvm: Oracle,
    private readonly api: UserApi,
    private readonly maker: Domains,
  ) {}

  /** Finds them among these types, the inner ones first, and gives each a stock of values that it accepts. */
  async findIn(types: readonly Type[]): Promise<void> {
    for (const type of reachableTypes(types).reverse()) {
      if (type.kind !== 'record' || objectTypesIn([type]).length > 0) continue;
      const domain = this.maker.of(type);
      const random = new CaseRandom(type.name, NEWEST_JDK);
      const draw = (length: number): Value[] => Array.from({ length }, () => domain.draw(Drawing.varied(random)));
      const rebuild = this.api.task('rebuild', type);
      const first = draw(FIRST_TRIES);
      if ((await this.rebuilt(rebuild, first)).every((value, at) => value !== undefined && type.same(value, first[at])))
        continue;
      this.picky.set(type, rebuild);
      const stock = (await this.rebuilt(rebuild, draw(MORE_TRIES))).filter((value) => value && domain.admits(value));
      if (stock.length > 0) this.maker.acceptedValues.set(type.name, stock as Value[]);
    }
  }

  /** The source, with its batches mended if they can hold such records. */
  mend(operation: Operation, source: DomainSource, types: readonly Type[]): DomainSource {
    if (!reachableTypes(types).some((type) => this.picky.has(type))) return source;
    return { ...source, mended: (batch) => this.mended(operation, source, batch) };
  }

  private async mended(operation: Operation, source: DomainSource, batch: Batch): Promise<Batch> {
    const cases = Array.from({ length: batch.size }, (_, row) => readCase(operation, batch, row));
    const mapCase = (args: Value[], change: (type: Type, value: Value) => Value): Value[] =>
      args.map((arg, at) => this.mapPicky(source.domains[at], arg, change));
    const drawn = new Map([...this.picky.keys()].map((type) => [type, [] as Value[]]));
    for (const args of cases) mapCase(args, (type, value) => (drawn.get(type)?.push(value), value));
    const held = new Map<Value, Value>();
    for (const [type, values] of drawn) {
      const stock = this.maker.accepted(type);
      (await this.rebuilt(this.picky.get(type) as Operation, values)).forEach((value, at) =>
        held.set(values[at], value ?? stock?.[(at + values.length * 31) % stock.length] ?? values[at]),
      );
    }
    const mended = cases.map((args) => mapCase(args, (_, value) => held.get(value) as Value));
    return batchOf(
      operation,
      mended.map((args, row) => (source.admits?.(args, operation) === false ? cases[row] : args)),
    );
  }

  private mapPicky(domain: Domain, value: Value, change: (type: Type, value: Value) => Value): Value {
    if (value === null || isLink(value)) return value;
    if (this.picky.has(domain.type)) return change(domain.type, value);
    return domain.parts(value).reduce((whole: Value, part, at) => {
      const changed = this.mapPicky(part.domain, part.value, change);
      return changed === part.value ? whole : domain.parts(whole)[at].replace(changed);
    }, value);
  }

  /** Undefined for a value that was refused. */
  private async rebuilt(rebuild: Operation, values: readonly Value[]): Promise<(Value | undefined)[]> {
    if (values.length === 0) return [];
    const answers = await this.jvm.ask(
      rebuild,
      batchOf(
        rebuild,
        values.map((value) => [value]),
      ),
    );
    return values
      .map((_, row) => answers.outcome(row))
      .map((outcome) => (outcome.kind === 'value' ? outcome.value : undefined));
  }
}
