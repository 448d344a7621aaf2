// The arguments of one member of a user's class: from its parameters' domains, its `args` and its `examples`.
import type { Arbitrary } from 'fast-check';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isLink, type Tagged, type Value } from '../../../engine/catalogue/types.js';
import { adapterDialect } from '../../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../../oracles/functions/converters.js';
import { UserError } from '../../../support/user-error.js';
import { CaseFailure } from '../../../values/model/failure.js';
import type { Type } from '../../../values/model/type.js';
import { typesOf } from '../../../values/operation-types.js';
import { objectTypesIn } from '../../../values/structure.js';
import { tagged } from '../../../values/types/dynamic.js';
import { tupleType } from '../../../values/types/tuple.js';
import { arbitraryDomain } from '../domains/arbitrary.js';
import { defineDomain, type Domain, type Drawing } from '../domains/domain.js';
import type { Domains } from '../domains/domains.js';
import { mutateOne } from '../domains/lists.js';

export interface InputSettings {
  readonly inputs?: readonly unknown[];
  readonly args?: Arbitrary<unknown>;
  readonly examples?: readonly (readonly unknown[])[];
  /** Whether the code marks each parameter `@Nullable`. */
  readonly nullable?: readonly boolean[];
}

const NEAR_EXAMPLE_SHARE = 0.5;

function plainExample(types: readonly Type[], example: unknown, place: string): Value[] {
  if (!Array.isArray(example) || example.length !== types.length) {
    throw new UserError(
      `${place} must be an array of ${types.length} arguments (${types.map(({ name }) => name).join(', ')}).`,
    );
  }
  const converters = new Converters(adapterDialect({}));
  return types.map((type, at) => {
    try {
      const plain = converters.outward(type)(example[at]);
      return type.load(type.store(plain));
    } catch (thrown) {
      const fault =
        thrown instanceof CaseFailure
          ? thrown.failure.message?.replace(/^returned/, 'it is')
          : (thrown as Error).message;
      throw new UserError(`${place}, argument ${at + 1}: ${fault}.`);
    }
  });
}

export class MemberInputs {
  /** One for each parameter, the receiver first. */
  readonly domains: readonly Domain[];
  /** Without the receiver of a sequence's call, as are `inputs` and `args`. */
  readonly examples: readonly Value[][];
  /** For each parameter, whether the user has said anything of its values. */
  readonly isNarrowed: readonly boolean[];
  /** The count of leading parameters that the settings leave out. */
  private readonly first: number;
  private readonly together?: Domain;

  constructor(
    operation: Operation,
    { inputs = [], args, examples = [], nullable = [] }: InputSettings,
    maker: Domains,
  ) {
    const { id } = operation;
    const { params } = typesOf(operation);
    const first = (this.first = operation.kind === 'instance' && params[0].kind === 'object' ? 1 : 0);
    const own = params.slice(first);
    if (inputs.length > own.length)
      throw new UserError(`${id} has ${inputs.length} inputs, which is more than its parameters.`);
    if ((args || examples.length > 0) && objectTypesIn(own).length > 0) {
      throw new UserError(`${id} takes objects of a class in \`classes\`, which args and examples cannot give it.`);
    }
    this.domains = params.map((type, at) =>
      maker.of(type, inputs[at - first], `Input ${at - first + 1} of ${id}`, nullable[at]),
    );
    this.isNarrowed = params.map(
      (type, at) => !!args || (inputs[at - first] ?? undefined) !== undefined || maker.narrows(type),
    );
    this.examples = examples.map((example, at) => plainExample(own, example, `Example ${at + 1} of ${id}`));
    const whole = defineDomain(tupleType(own), { draw: () => [], complexity: () => 0 });
    this.together = args && arbitraryDomain(whole, args, `The args of ${id}`, maker);
  }

  /** @param drawOne Draws a parameter that no setting covers. */
  draw(
    drawing: Drawing,
    drawOne = (at: number) => this.domains[at].draw(drawing),
    example?: readonly Value[],
  ): Value[] {
    const own = example ?? this.nearExample(drawing) ?? this.untagged(this.together?.draw(drawing));
    return this.domains.map((_, at) => (own && at >= this.first ? own[at - this.first] : drawOne(at)));
  }

  /** An earlier call's result passes for any value. */
  admits(args: readonly Value[]): boolean {
    if (this.together) return this.together.admits(this.tagged(args)) || this.isExample(args);
    return this.domains.every((domain, at) => isLink(args[at]) || domain.admits(args[at])) || this.isExample(args);
  }

  /** Arguments that are simpler by the measure of a range or an arbitrary. */
  suggested(args: readonly Value[]): Value[][] {
    const { together, first } = this;
    if (together)
      return together
        .suggested(this.tagged(args))
        .map((own) => [...args.slice(0, first), ...(this.untagged(own) ?? [])]);
    return this.domains.flatMap((domain, at) =>
      isLink(args[at]) ? [] : domain.suggested(args[at]).map((value) => args.with(at, value)),
    );
  }

  private isExample(args: readonly Value[]): boolean {
    const { domains, first } = this;
    return this.examples.some((example) =>
      example.every((value, at) => !isLink(args[first + at]) && domains[first + at].type.same(value, args[first + at])),
    );
  }

  /** What lies near an input that Java accepts is often accepted too. */
  private nearExample(drawing: Drawing): readonly Value[] | undefined {
    const { random } = drawing;
    if (this.examples.length === 0 || !random.chance(this.together ? NEAR_EXAMPLE_SHARE / 20 : NEAR_EXAMPLE_SHARE))
      return undefined;
    const example = random.pick(this.examples);
    const domains = this.domains.slice(this.first);
    let near = example;
    for (let changes = this.together ? 0 : random.pick([0, 1, 1, 1, 2, 3]); changes > 0; changes--)
      near = mutateOne(domains, near, drawing);
    return domains.every((domain, at) => domain.admits(near[at])) ? near : example;
  }

  private tagged(args: readonly Value[]): Value {
    return this.domains.map(({ type }, at) => tagged(type, args[at])).slice(this.first);
  }

  private untagged(values?: Value): Value[] | undefined {
    return (values as (Tagged | null)[] | undefined)?.map((value) => value && value.value);
  }
}
