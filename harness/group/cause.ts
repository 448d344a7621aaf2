// One cause is one finding. A cause is a pure function of one mismatch, so it is the same on every seed and shard. It
// names the symptom and little else: a finer cause would split one bug into rare findings that no baseline could hold.
import { isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  elementType,
  isFloating,
  unboxed,
  type TypeName,
  type PlainDecimal,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { isSameValue } from '../../values/model/same-value.js';
import { answerType } from '../../values/operation-types.js';
import type { Trial } from '../compare/verdict.js';
import type { Diagnosis } from './diagnosis.js';
import { decimalSymptom, floatingSymptom, wholeSymptom } from './number-symptoms.js';
import { textSymptom } from './text-symptoms.js';

export function valueSymptom(
  operation: Operation,
  args: readonly Value[],
  declared: TypeName,
  expected: Value,
  actual: Value,
): Diagnosis {
  const type = unboxed(declared);
  if (expected === null || actual === null) return { cause: 'null' };
  if (type === 'boolean') return { cause: `truth:${actual}` };
  if (isFloating(type)) return floatingSymptom(operation, args, type, expected as number, actual as number);
  if (typeof expected === 'number' || typeof expected === 'bigint') {
    return wholeSymptom(operation, args, type, BigInt(expected), BigInt(actual as number | bigint));
  }
  if (type === 'BigDecimal') return decimalSymptom(expected as PlainDecimal, actual as PlainDecimal);
  if (type === 'String') return textSymptom(args, expected as string, actual as string);
  if (type === 'Object' || type === 'Number') {
    return { cause: (expected as Tagged).type === (actual as Tagged).type ? 'value' : 'class' };
  }
  if (elementType(type) === 'BigDecimal' && (expected as Value[]).length === (actual as Value[]).length) {
    const at = (expected as Value[]).findIndex((item, place) => !isSameValue(item, (actual as Value[])[place]));
    return valueSymptom(operation, args, 'BigDecimal', (expected as Value[])[at], (actual as Value[])[at]);
  }
  return { cause: 'value' };
}

/** What a generator gives tells little of why it is wrong; how it was seeded and used tells more. */
function generatorRegime({ calls }: Recipe): string {
  const seeds = calls.filter(({ op }, step) => step === 0 || op.includes('.setSeed(')).map(({ args }) => args[0]);
  if (seeds.some((seed) => typeof seed === 'bigint' && seed < 0n)) return '@negative-seed';
  return seeds.length > 1 ? '@changed' : '';
}

function recipeOf({ params }: Operation, args: readonly Value[]): Recipe | undefined {
  const place = params.findIndex((type) => type.endsWith('Random') && isMutable(type));
  return (args[place] as Recipe | null | undefined) ?? undefined;
}

/** Undefined where both sides returned a value. */
export function diagnoseFailure({ expected, actual }: Pick<Trial, 'expected' | 'actual'>): Diagnosis | undefined {
  if (expected.kind !== 'value' && expected.kind !== 'throws') {
    return { cause: `reference-${expected.kind === 'hang' ? 'hang' : 'crash'}`, traits: [expected.name] };
  }
  if (actual.kind === 'crash' || actual.kind === 'hang') return { cause: actual.kind, traits: [actual.name] };
  if (expected.kind === 'throws') {
    if (actual.kind !== 'throws') return { cause: 'no-exception', traits: [expected.name] };
    return { cause: 'other-exception', traits: [`${actual.name} instead of ${expected.name}`] };
  }
  if (actual.kind !== 'value') {
    return actual.kind === 'throws'
      ? { cause: 'exception', traits: [actual.name] }
      : { cause: `invalid:${actual.name}` };
  }
  return undefined;
}

export function diagnose(operation: Operation, trial: Trial): Diagnosis {
  const failure = diagnoseFailure(trial);
  if (failure) return failure;
  const { args, expected, actual } = trial as { args: readonly Value[] } & Record<
    'expected' | 'actual',
    { value: Value }
  >;
  const generator = recipeOf(operation, args);
  if (generator) return { cause: `value${generatorRegime(generator)}` };
  return valueSymptom(operation, args, answerType(operation), expected.value, actual.value);
}
