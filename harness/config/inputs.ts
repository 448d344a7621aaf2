import type { Arbitrary } from 'fast-check';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { JavaType } from '../../engine/catalogue/types.js';
import { describeValue } from '../../engine/core/arguments.js';
import { UserError } from '../../support/user-error.js';
import type { Input, InputRange } from './config.js';
import { checkKeys } from './load-config.js';
import type { CaseSource } from '../generate/random/source.js';
import { valueSource } from '../generate/values.js';
import { arbitraryParameter } from './arbitrary-parameter.js';
import type { Parameter } from './parameter.js';
import { rangeParameter } from './range.js';

function parameterOf(type: JavaType, input: Input | null, place: string): Parameter {
  if (input === undefined || input === null) return { draw: valueSource(type), admits: () => true, simpler: () => [] };
  if (typeof input !== 'object' || Array.isArray(input)) {
    throw new UserError(`${place} is ${describeValue(input)}. Give { min, max }, a fast-check arbitrary or undefined.`);
  }
  // The user's fast-check may be another copy than ours, so `instanceof` would not know its arbitraries.
  if ('generate' in input) return arbitraryParameter(type, input as Arbitrary<unknown>, place);
  checkKeys(input, ['min', 'max', 'scale'], place);
  return rangeParameter(type, input as InputRange, place);
}

/** The cases of an operation whose inputs the user has narrowed; undefined if none is narrowed. */
export function narrowedSource({ id, params }: Operation, inputs: readonly Input[]): CaseSource | undefined {
  if (inputs.length > params.length) {
    throw new UserError(`${id} has ${inputs.length} inputs, which is more than its parameters.`);
  }
  if (inputs.every((input) => input === undefined)) return undefined;
  const parameters = params.map((type, index) => parameterOf(type, inputs[index], `Input ${index + 1} of ${id}`));
  return {
    draw: (random) => parameters.map((parameter) => parameter.draw(random)),
    admits: (args) => parameters.every((parameter, index) => parameter.admits(args[index])),
    excludes: (args) =>
      parameters.some((parameter, index) => !parameter.admits(args[index]) && (parameter.knowsItsValues?.() ?? true)),
    simpler: (args) =>
      parameters.flatMap((parameter, index) => parameter.simpler(args[index]).map((value) => args.with(index, value))),
  };
}
