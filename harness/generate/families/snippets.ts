import { drawSnippet } from '../../snippets/generate/draw.js';
import { simplerSnippets } from '../../snippets/shrink/simpler.js';
import type { Sources } from '../random/source.js';

export const snippetSources: Sources = {
  cases: {
    snippets: {
      draw: (random) => [drawSnippet(random)],
      simpler: ([source]) => simplerSnippets(source as string).map((simpler) => [simpler]),
      shrinksAlone: true,
      candidatesAtOnce: 48,
      batchSize: 512,
      timeShare: 0.15,
    },
  },
};
