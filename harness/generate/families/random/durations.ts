import { TimeUnit } from '../../../../engine/time/time-unit.js';
import { smallStep } from '../../random/mix.js';
import { drawLong } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';

const UNITS = TimeUnit.values();

/** A duration that is a whole number of the other unit, or the last that does not saturate, or one beside these. */
export const duration: CaseSource = {
  share: 0.5,
  draw(random, { name }) {
    const source = random.pick(UNITS);
    const target =
      UNITS.find((unit) => unit.name().startsWith(name.slice('to'.length, -1).toUpperCase())) ?? random.pick(UNITS);
    const ratio = source.convert(1n, target) || target.convert(1n, source);
    const limit = random.pick([1n << 63n, -(1n << 63n), 1n << 64n, 1n << 53n]);
    const edge = random.chance(0.5) ? limit / ratio : (drawLong(random) / ratio) * ratio;
    const length = BigInt.asIntN(64, edge + BigInt(smallStep(random.int32())));
    return name === 'convert' ? [target.name(), length, source.name()] : [source.name(), length];
  },
};

export const twoUnits: CaseSource = {
  share: 0.5,
  draw: (random) => [
    random.pick(UNITS).name(),
    { type: random.pick(['TimeUnit', 'String']), value: random.pick(UNITS).name() },
  ],
};

export const unitName: CaseSource = {
  share: 0.9,
  draw(random) {
    const name = random.pick(UNITS).name();
    return [random.pick([name, name, name, name.toLowerCase(), name.slice(0, -1), ` ${name}`, `${name} `, 'WEEKS'])];
  },
};
