import type { PrimitiveType } from '../../../../engine/catalogue/types.js';
import type { CaseSource, Sources } from '../../source.js';
import { primitiveSources } from '../../primitives.js';
import { elementaryCases } from './elementary.js';
import { overflowCases } from './overflows.js';
import { powerAndPointCases } from './powers-and-points.js';
import { roundingCases } from './roundings.js';

/** Bounds in order, and a value that is often one of them or just outside. */
const clamping: CaseSource = {
  share: 0.4,
  draw(dice, { params: [valueType, boundType] }) {
    const bounds = [
      primitiveSources[boundType as PrimitiveType](dice),
      primitiveSources[boundType as PrimitiveType](dice),
    ] as (number | bigint)[];
    if (bounds[0] > bounds[1]) bounds.reverse();
    if (dice.chance(0.5)) return [primitiveSources[valueType as PrimitiveType](dice), ...bounds];
    const bound = dice.pick(bounds);
    if (valueType !== 'long') return [dice.chance(0.5) ? bound : -bound, ...bounds];
    const offset = BigInt(dice.between(-1, 1)) << (dice.chance(0.7) ? 0n : 32n);
    return [BigInt.asIntN(64, BigInt(bound) + offset), ...bounds];
  },
};

export const mathSources: Sources = {
  cases: { ...elementaryCases, ...powerAndPointCases, ...roundingCases, ...overflowCases, clamping },
};
