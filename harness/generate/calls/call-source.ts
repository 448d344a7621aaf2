// The cases of a member that takes and returns no objects, and so is tried one call at a time.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isPrimitive } from '../../../engine/catalogue/types.js';
import { Drawing } from '../domains/domain.js';
import type { Domains } from '../domains/domains.js';
import type { DomainSource } from '../values.js';
import type { MemberInputs } from './member-inputs.js';

/** The types whose columns the catalogue's generators fill, with edges crossed and operands solved from each other. */
const CATALOGUED = /^(String|Big(Integer|Decimal)|MathContext|RoundingMode|[a-z]+(\[\])?)$/;

/** Undefined where the catalogue's generators do it all. */
export function callSource(
  { params }: Operation,
  inputs: MemberInputs,
  maker: Domains,
  isPlain: boolean,
): DomainSource | undefined {
  const { domains, isNarrowed, examples } = inputs;
  const isFree = isPlain && !isNarrowed.includes(true);
  if (isFree && params.every(isPrimitive) && examples.length === 0) return undefined;
  const isExact = params.every(
    (type, at) => isPrimitive(type) || (isNarrowed[at] && CATALOGUED.test(type) && type !== 'String'),
  );
  return {
    domains,
    share: isFree && params.every((type) => CATALOGUED.test(type)) ? 0.5 : 1,
    draw: (random) => inputs.draw(isExact ? new Drawing(random) : Drawing.varied(random)),
    opening: (number) => examples[number],
    admits: (args) => inputs.admits(args),
    excludes: (args) => !maker.leniently(() => inputs.admits(args)),
    simpler: (args) => inputs.suggested(args),
  };
}
