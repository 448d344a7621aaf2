// `--locales`: the random source draws no others, and cases that have one, shrunk or stored, are turned away.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive, type TypeName, type Recipe, type Value } from '../../engine/catalogue/types.js';
import type { CaseSource } from './random/source.js';

function localesIn(types: readonly TypeName[], args: readonly Value[]): Value[] {
  return args.flatMap((value, place) => {
    if (types[place] === 'Locale') return value === null ? [] : [value];
    const { calls = [] } = Object(value) as Partial<Recipe>;
    // The calls after the first leave their receiver out.
    return calls.flatMap(({ op, args: own }, step) => localesIn(findOperation(op)?.params.slice(step && 1) ?? [], own));
  });
}

export function keepToLocales(
  operation: Operation,
  source: CaseSource | undefined,
  locales: readonly string[],
): CaseSource | undefined {
  const { params } = operation;
  if (params.every(isPrimitive)) return source;
  const strays = (args: readonly Value[]): boolean =>
    localesIn(params, args).some((tag) => !locales.includes(tag as string));
  return {
    ...(source ?? { share: 0, draw: (random) => params.map((type) => random.value(type)) }),
    locales,
    admits: (args) => !strays(args) && (source?.admits?.(args, operation) ?? true),
    excludes: (args) => strays(args) || (source?.excludes?.(args) ?? false),
  };
}
