import { TimeUnit } from '../../../../engine/time/time-unit.js';
import { smallStep } from '../../mix.js';
import { drawLong } from '../../primitives.js';
import type { CaseSource } from '../../source.js';

const UNITS = TimeUnit.values();

/** A duration that is a whole number of the other unit, or the last that does not saturate, or one beside these. */
export const duration: CaseSource = {
  share: 0.5,
  draw(dice, { name }) {
    const source = dice.pick(UNITS);
    const target =
      UNITS.find((unit) => unit.name().startsWith(name.slice('to'.length, -1).toUpperCase())) ?? dice.pick(UNITS);
    const ratio = source.convert(1n, target) || target.convert(1n, source);
    const limit = dice.pick([1n << 63n, -(1n << 63n), 1n << 64n, 1n << 53n]);
    const edge = dice.chance(0.5) ? limit / ratio : (drawLong(dice) / ratio) * ratio;
    const length = BigInt.asIntN(64, edge + BigInt(smallStep(dice.int32())));
    return name === 'convert' ? [target.name(), length, source.name()] : [source.name(), length];
  },
};

export const twoUnits: CaseSource = {
  share: 0.5,
  draw: (dice) => [
    dice.pick(UNITS).name(),
    { type: dice.pick(['TimeUnit', 'String']), value: dice.pick(UNITS).name() },
  ],
};

export const unitName: CaseSource = {
  share: 0.9,
  draw(dice) {
    const name = dice.pick(UNITS).name();
    return [dice.pick([name, name, name, name.toLowerCase(), name.slice(0, -1), ` ${name}`, `${name} `, 'WEEKS'])];
  },
};
