import type { Survey } from '../../oracles/feedback/survey.js';
import type { Coverage } from '../../storage/run/coverage.js';

/** @param outcomesAt How a site's comparisons came out, as `SurveyedSite.branches` counts; 0 if it never reported. */
export function methodCoverage({ methods }: Survey, outcomesAt: (site: number) => number): Coverage['methods'] {
  const marks = (list: readonly boolean[]): string => list.map(Number).join('');
  return Object.fromEntries(
    methods.map(({ name, file, sites }) => {
      const lines = new Map<number, boolean>();
      for (const { key, line, isLine } of sites) if (isLine) lines.set(line, lines.get(line) || outcomesAt(key) !== 0);
      const branches = sites.flatMap(({ key, line, branches = [] }) =>
        branches.map((outcomes) => ({ line, isTaken: (outcomes & outcomesAt(key)) !== 0 })),
      );
      return [
        name,
        {
          file,
          lines: [...lines.keys()],
          reached: marks([...lines.values()]),
          branches: branches.map(({ line }) => line),
          taken: marks(branches.map(({ isTaken }) => isTaken)),
        },
      ];
    }),
  );
}
