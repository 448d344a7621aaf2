// The cases of a user's method: from its parameters' domains, its `args` and its `examples`.
import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import { typesOf } from '../../values/operation-types.js';
import { Drawing } from '../generate/domains/domain.js';
import { Domains } from '../generate/domains/domains.js';
import type { DomainSource } from '../generate/values.js';
import type { Input } from './config.js';

/** The cases of an operation whose inputs the user has narrowed; undefined if none is narrowed. */
export function narrowedSource(operation: Operation, inputs: readonly Input[]): DomainSource | undefined {
  const { id, params } = operation;
  if (inputs.length > params.length) {
    throw new UserError(`${id} has ${inputs.length} inputs, which is more than its parameters.`);
  }
  if (inputs.every((input) => input === undefined)) return undefined;
  const maker = new Domains();
  const domains = typesOf(operation).params.map((type, at) => maker.of(type, inputs[at], `Input ${at + 1} of ${id}`));
  const admits: DomainSource['admits'] = (args) => domains.every((domain, at) => domain.admits(args[at]));
  return {
    domains,
    draw(random) {
      const drawing = new Drawing(random);
      return domains.map((domain) => domain.draw(drawing));
    },
    admits,
    excludes: (args) => !maker.leniently(() => admits(args, operation)),
    simpler: (args) => domains.flatMap((domain, at) => domain.suggested(args[at]).map((value) => args.with(at, value))),
  };
}
