import type { CaseSource, Sources } from '../../random/source.js';
import { drawAimed, drawAimedShuffle } from './aimed.js';
import { drawCallArguments } from './arguments.js';
import { duration, twoUnits, unitName } from './durations.js';
import { drawRecipe, type GeneratorClass } from './recipes.js';

const AIMED_SHARE = 0.3;

const generatorCall: CaseSource = {
  draw(random, operation) {
    if (random.chance(AIMED_SHARE)) return drawAimed(random, operation);
    return [drawRecipe(random, operation.owner as GeneratorClass, operation), ...drawCallArguments(random, operation)];
  },
};

const shuffling: CaseSource = {
  draw(random) {
    const length = random.below(random.chance(0.9) ? 12 : random.chance(0.9) ? 70 : 600);
    const list = Array.from({ length }, (_, index) => index);
    return random.chance(AIMED_SHARE) ? drawAimedShuffle(random, list) : [list, drawRecipe(random, 'Random')];
  },
};

export const randomSources: Sources = {
  values: {
    Random: (random) => drawRecipe(random, 'Random'),
    SplittableRandom: (random) => drawRecipe(random, 'SplittableRandom'),
  },
  cases: { 'generator-call': generatorCall, shuffling, duration, 'two-units': twoUnits, 'unit-name': unitName },
};
