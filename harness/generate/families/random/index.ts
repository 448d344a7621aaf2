import type { CaseSource, Sources } from '../../source.js';
import { drawAimed, drawAimedShuffle } from './aimed.js';
import { drawCallArguments } from './arguments.js';
import { duration, twoUnits, unitName } from './durations.js';
import { drawRecipe, type GeneratorClass } from './recipes.js';

const AIMED_SHARE = 0.3;

const generatorCall: CaseSource = {
  draw(dice, operation) {
    if (dice.chance(AIMED_SHARE)) return drawAimed(dice, operation);
    return [drawRecipe(dice, operation.owner as GeneratorClass, operation), ...drawCallArguments(dice, operation)];
  },
};

const shuffling: CaseSource = {
  draw(dice) {
    const length = dice.below(dice.chance(0.9) ? 12 : dice.chance(0.9) ? 70 : 600);
    const list = Array.from({ length }, (_, index) => index);
    return dice.chance(AIMED_SHARE) ? drawAimedShuffle(dice, list) : [list, drawRecipe(dice, 'Random')];
  },
};

export const randomSources: Sources = {
  values: {
    Random: (dice) => drawRecipe(dice, 'Random'),
    SplittableRandom: (dice) => drawRecipe(dice, 'SplittableRandom'),
  },
  cases: { 'generator-call': generatorCall, shuffling, duration, 'two-units': twoUnits, 'unit-name': unitName },
};
