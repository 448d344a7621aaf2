// A parameter drawn from a user's fast-check arbitrary. Only the arbitrary knows which values it allows, so shrinking
// keeps to those that it has offered or that it recognises.
import fc from 'fast-check';
import type { JavaType, Value } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../oracles/functions/converters.js';
import { CaseFailure } from '../../oracles/functions/dialect.js';
import type { RandomSource } from '../generate/random/random-source.js';
import type { Parameter } from './parameter.js';

const REMEMBERED = 50_000;
const SHRINKS_AT_ONCE = 64;
/** fast-check leans towards an arbitrary's extremes once in this many draws. */
const BIAS = 3;

function randomOf(random: RandomSource): fc.Random {
  const generator = { next: random.int32, clone: () => generator, jump: () => undefined, getState: () => [] };
  return new fc.Random(generator);
}

function keyOf(value: Value): unknown {
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : value;
  return JSON.stringify(value, (_key, part: unknown) =>
    typeof part === 'object' ? part : String(keyOf(part as Value)),
  );
}

export function arbitraryParameter(type: JavaType, arbitrary: fc.Arbitrary<unknown>, place: string): Parameter {
  const converters = new Converters(adapterDialect({}));
  let recent = new Map<unknown, fc.Value<unknown>>();
  let older = new Map<unknown, fc.Value<unknown>>();

  function remember(offered: fc.Value<unknown>): Value {
    const plain = converters.outward(type)(offered.value);
    if (recent.size >= REMEMBERED) [older, recent] = [recent, new Map()];
    recent.set(keyOf(plain), offered);
    return plain;
  }

  function recall(plain: Value): fc.Value<unknown> | undefined {
    const known = recent.get(keyOf(plain)) ?? older.get(keyOf(plain));
    if (known) return known;
    const value = converters.inward(type)(plain);
    return arbitrary.canShrinkWithoutContext(value) ? new fc.Value(value, undefined) : undefined;
  }

  function guarded<T>(use: () => T): T {
    try {
      return use();
    } catch (thrown) {
      const fault = thrown instanceof CaseFailure ? thrown.failure.message : `threw ${String(thrown)}`;
      throw new UserError(`${place}: its arbitrary ${fault}.`);
    }
  }

  return {
    draw: (random) => guarded(() => remember(arbitrary.generate(randomOf(random), BIAS))),
    admits: (plain) => recall(plain) !== undefined,
    // A mapped arbitrary, for one, cannot tell its own values from others.
    knowsItsValues: () =>
      guarded(() => fc.sample(arbitrary, { seed: 0 }).every((value) => arbitrary.canShrinkWithoutContext(value))),
    simpler(plain) {
      const known = recall(plain);
      return guarded(() =>
        (known ? [...arbitrary.shrink(known.value, known.context).take(SHRINKS_AT_ONCE)] : []).map(remember),
      );
    },
  };
}
