import { drawSnippet } from '../../snippets/draw.js';
import { simplerSnippets } from '../../snippets/shrink/simpler.js';
import type { Sources } from '../source.js';

export const snippetSources: Sources = {
  cases: {
    snippets: {
      draw: (dice) => [drawSnippet(dice)],
      simpler: ([source]) => simplerSnippets(source as string).map((simpler) => [simpler]),
      shrinksAlone: true,
      candidatesAtOnce: 48,
      batchSize: 512,
      timeShare: 0.15,
    },
  },
};
