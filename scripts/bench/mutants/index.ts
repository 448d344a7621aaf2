// Mutants of other people's ports: how many are found, guided and blind, in equal CPU time. Linux only.
// MUTANTS is the sample's size for each library, MUTANT_SECONDS the time for each mutant, and MUTANT_SEED the sample's seed.
import { createHash } from 'node:crypto';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { openSides } from '../../../harness/targets/open-sides.js';
import { openConfigObject } from '../../../harness/targets/open-target.js';
import { closeSides } from '../../../harness/targets/sides.js';
import { atLeast, type Benchmark } from '../measure.js';
import { EQUIVALENT } from './equivalent.js';
import { Hunt } from './hunt.js';
import { bundleOf, configIn, switchedTarget } from './library.js';
import { mutationsIn, withSwitches, type Mutation } from './mutations.js';
import { membersReaching } from './reach.js';

const { MUTANTS = '30', MUTANT_SECONDS = '1.5', MUTANT_SEED = '1', MUTANT_LIBRARIES = 'js-joda,jsts' } = process.env;
const MEMBERS_TRIED = 3;
const TARGET_PERCENT = 90;

interface Fate {
  readonly name: string;
  readonly blind: boolean;
  readonly guided: boolean;
}

/** A larger sample has the smaller one in it. */
function sampleOf(mutations: readonly Mutation[]): Mutation[] {
  const rankOf = ({ name }: Mutation): string => createHash('sha256').update(`${MUTANT_SEED} ${name}`).digest('hex');
  const ranked = new Map(mutations.map((mutation) => [rankOf(mutation), mutation]));
  return [...ranked.keys()]
    .sort()
    .slice(0, Number(MUTANTS))
    .map((rank) => ranked.get(rank) as Mutation);
}

/** A guided run gives half of its time to the blind generators, so that half is run once and counts for both. */
async function fateOf(
  name: string,
  members: readonly Operation[],
  start: (operation: Operation, seconds: number) => Hunt,
): Promise<Fate> {
  const cases: number[] = [];
  const half = async (way: 'blind' | 'search', seed: string): Promise<boolean> => {
    cases.push(0);
    for (const operation of members) {
      const hunt = start(operation, Number(MUTANT_SECONDS) / 2 / members.length);
      await hunt[way](seed);
      cases[cases.length - 1] += hunt.cases;
      if (hunt.isFound) return true;
    }
    return false;
  };
  const isEasy = await half('blind', 'first');
  const fate = {
    name,
    blind: isEasy || (await half('blind', 'second')),
    guided: isEasy || (await half('search', 'first')),
  };
  const finders = (['blind', 'guided'] as const).filter((way) => fate[way]).join(' and ') || 'neither';
  const where = isEasy ? '' : `\n      in ${members.map(({ id }) => id).join(', ')}`;
  console.error(`    ${finders} (${cases.join(', ')} cases)  ${name}${where}`);
  return fate;
}

async function fatesIn(library: string): Promise<Fate[]> {
  const { source, libraryEnd } = await bundleOf(library);
  const sides = await openSides({ guide: true }, (context) => openConfigObject(configIn(source), context));
  try {
    const all = mutationsIn(source).filter(({ node }) => node.end < libraryEnd);
    const reaching = await membersReaching(source, all, sides);
    const reached = all.filter(({ within }) => reaching.has(within));
    const sample = sampleOf(reached);
    console.error(
      `  ${library}: ${sample.length} of the ${reached.length} mutants in the functions that its config reaches`,
    );
    const switches = sample.map(() => false);
    const mutant = switchedTarget(withSwitches(source, sample), switches);
    const start = (operation: Operation, seconds: number): Hunt => new Hunt(sides, mutant, operation, seconds);
    // Starts the second JVM outside any mutant's time, and shows that nothing is found while no switch is on.
    const control = start((reaching.get(sample[0].within) as Operation[])[0], Number(MUTANT_SECONDS));
    await control.search('control');
    if (control.isFound) throw new Error(`${library} differs from itself`);
    const fates: Fate[] = [];
    for (const [at, { name, within }] of sample.entries()) {
      switches.fill(false)[at] = true;
      fates.push(await fateOf(name, (reaching.get(within) as Operation[]).slice(0, MEMBERS_TRIED), start));
    }
    return fates;
  } finally {
    await closeSides(sides);
  }
}

export const strangersMutants: Benchmark = async () => {
  const fates: Fate[] = [];
  for (const library of MUTANT_LIBRARIES.split(',')) fates.push(...(await fatesIn(library)));
  // A label counts only for a mutant that was not found.
  const open = fates.filter(({ name, blind, guided }) => blind || guided || !Object.hasOwn(EQUIVALENT, name));
  const [blind, guided] = (['blind', 'guided'] as const).map((way) => open.filter((fate) => fate[way]).length);
  return [
    { name: 'Mutants', measured: String(fates.length) },
    { name: 'Labelled as equivalent or out of reach', measured: String(fates.length - open.length) },
    { name: 'Found blind', measured: `${blind} of ${open.length}` },
    atLeast('Found guided', guided, blind + 1, ` of ${open.length}`),
    atLeast('Found guided, as a share', (100 * guided) / open.length, TARGET_PERCENT, '%'),
  ];
};
