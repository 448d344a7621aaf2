// Values drawn from a user's fast-check arbitrary. Only the arbitrary knows which values it allows, so shrinking
// keeps to those that it has offered or that it recognises.
import fc from 'fast-check';
import type { Value } from '../../../engine/catalogue/types.js';
import { adapterDialect } from '../../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../../oracles/functions/converters.js';
import { UserError } from '../../../support/user-error.js';
import { lazy } from '../../../values/model/define-type.js';
import { CaseFailure } from '../../../values/model/failure.js';
import { keyOf } from '../../../values/model/items.js';
import type { RandomSource } from '../random/random-source.js';
import type { Domain, DomainMaker } from './domain.js';

const REMEMBERED = 50_000;
const SHRINKS_AT_ONCE = 64;
/** fast-check leans towards an arbitrary's extremes once in this many draws. */
const BIAS = 3;

function randomOf(random: RandomSource): fc.Random {
  const generator = { next: () => random.int32(), clone: () => generator, jump: () => undefined, getState: () => [] };
  return new fc.Random(generator);
}

/** The user's fast-check may be another copy than ours, so `instanceof` would not know its arbitraries. */
export function isArbitrary(input: unknown): input is fc.Arbitrary<unknown> {
  return typeof (input as fc.Arbitrary<unknown> | undefined)?.generate === 'function';
}

/** @param whole The domain of the arbitrary's type. */
export function arbitraryDomain(
  whole: Domain,
  arbitrary: fc.Arbitrary<unknown>,
  place: string,
  maker: DomainMaker,
): Domain {
  const { type } = whole;
  const converters = new Converters(adapterDialect({}));
  let recent = new Map<string, fc.Value<unknown>>();
  let older = new Map<string, fc.Value<unknown>>();

  function remember(offered: fc.Value<unknown>): Value {
    const plain = converters.outward(type)(offered.value);
    if (recent.size >= REMEMBERED) [older, recent] = [recent, new Map()];
    recent.set(keyOf(type, plain), offered);
    return plain;
  }

  function recall(plain: Value): fc.Value<unknown> | undefined {
    const known = recent.get(keyOf(type, plain)) ?? older.get(keyOf(type, plain));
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

  // A mapped arbitrary, for one, does not.
  const knowsItsValues = lazy(() =>
    guarded(() => fc.sample(arbitrary, { seed: 0 }).every((value) => arbitrary.canShrinkWithoutContext(value))),
  );
  const draw: Domain['draw'] = ({ random }) => guarded(() => remember(arbitrary.generate(randomOf(random), BIAS)));
  return {
    ...whole,
    draw,
    mutate: (_, drawing) => draw(drawing),
    admits: (plain) => recall(plain) !== undefined || (maker.isLenient && !knowsItsValues()),
    suggested(plain) {
      const known = recall(plain);
      return guarded(() =>
        (known ? [...arbitrary.shrink(known.value, known.context).take(SHRINKS_AT_ONCE)] : []).map(remember),
      );
    },
    parts: () => [],
    line: () => undefined,
    height: () => 0,
  };
}
