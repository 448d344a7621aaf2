// Rewrites the scalars in a case of one of the JDK's operations, also those inside its objects' recipes.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Call, Recipe, Tagged, Value } from '../../engine/catalogue/types.js';
import type { Type } from '../../values/model/type.js';
import { typesOf } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { stepTypes } from '../../values/types/recipe.js';

export interface Rewrite {
  /** @param op The operation that takes the value. */
  scalar?(value: Value, type: Type, op: string): Value;
  calls?(calls: readonly Call[]): readonly Call[];
}

function mapValue(value: Value, type: Type, op: string, rewrite: Rewrite): Value {
  if (value !== null && type.kind === 'dynamic') {
    const tagged = value as Tagged;
    return { type: tagged.type, value: mapValue(tagged.value, catalogueType(tagged.type), op, rewrite) };
  }
  if (value !== null && (type.kind === 'array' || type.kind === 'list'))
    return (value as Value[]).map((item) => mapValue(item, type.element, op, rewrite));
  if (value === null || type.kind !== 'recipe') return rewrite.scalar ? rewrite.scalar(value, type, op) : value;
  const { calls } = value as Recipe;
  return {
    calls: (rewrite.calls?.(calls) ?? calls).map((call) => {
      const types = stepTypes(call.op, catalogueType);
      return { op: call.op, args: call.args.map((arg, place) => mapValue(arg, types[place], call.op, rewrite)) };
    }),
  };
}

export function mapScalars(operation: Operation, args: readonly Value[], rewrite: Rewrite): Value[] {
  const { params } = typesOf(operation);
  return args.map((arg, place) => mapValue(arg, params[place], operation.id, rewrite));
}
