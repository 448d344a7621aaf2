import type { PrimitiveType } from '../../../../engine/catalogue/types.js';
import type { CaseSource, Sources } from '../../random/source.js';
import { primitiveSources } from '../../primitives/primitives.js';
import { elementaryCases } from './elementary.js';
import { overflowCases } from './overflows.js';
import { powerAndPointCases } from './powers-and-points.js';
import { roundingCases } from './roundings.js';

/** Bounds in order, and a value that is often one of them or just outside. */
const clamping: CaseSource = {
  share: 0.4,
  draw(random, { params: [valueType, boundType] }) {
    const bounds = [
      primitiveSources[boundType as PrimitiveType](random),
      primitiveSources[boundType as PrimitiveType](random),
    ] as (number | bigint)[];
    if (bounds[0] > bounds[1]) bounds.reverse();
    if (random.chance(0.5)) return [primitiveSources[valueType as PrimitiveType](random), ...bounds];
    const bound = random.pick(bounds);
    if (valueType !== 'long') return [random.chance(0.5) ? bound : -bound, ...bounds];
    const offset = BigInt(random.between(-1, 1)) << (random.chance(0.7) ? 0n : 32n);
    return [BigInt.asIntN(64, BigInt(bound) + offset), ...bounds];
  },
};

export const mathSources: Sources = {
  cases: { ...elementaryCases, ...powerAndPointCases, ...roundingCases, ...overflowCases, clamping },
};
