// Does the fuzzer notice when the evaluator lacks one typing rule? Each rule is cut out of a build of its own.
import { copyFileSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import { packageFile } from '../../support/package-root.js';
import { reportAssets } from '../build/report-assets.js';
import { fuzz, inScratchFolder } from './fuzzing.js';
import type { Figure } from './measure.js';

const SECONDS = 30;
const LONGEST_LINE = 200;

interface Removal {
  readonly rule: string;
  /** In engine/snippets/check. */
  readonly file: string;
  readonly text: string;
  readonly instead: string;
}

export const REMOVALS: readonly Removal[] = [
  { rule: 'constant narrowing', file: 'conversions.ts', text: "context === 'assignment' &&", instead: 'false &&' },
  {
    rule: "the conditional operator's unboxing",
    file: 'choices.ts',
    text: 'const primitive =',
    instead: 'const primitive = !types.every(isPrimitive) ? undefined :',
  },
  { rule: 'a conditional is a constant', file: 'choices.ts', text: '= isConstant ?', instead: '= false ?' },
  { rule: 'widening before boxing, among overloads', file: 'overloads.ts', text: "['strict', ", instead: '[' },
];

function sourceWithout({ rule, file, text, instead }: Removal): string {
  const parts = readFileSync(packageFile('engine/snippets/check', file), 'utf8').split(text);
  if (parts.length !== 2) throw new Error(`To remove "${rule}", ${file} must hold "${text}" exactly once`);
  return parts.join(instead);
}

/** Makes esbuild leave the rule out. */
export function removing(removal: Removal): Plugin {
  const changed = packageFile('engine/snippets/check', removal.file);
  return {
    name: 'removing',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) =>
        file === changed ? { contents: sourceWithout(removal), loader: 'ts' } : undefined,
      ),
  };
}

/** Makes `root` a copy of the package whose evaluator lacks the rule, and gives its command. */
async function buildWithout(removal: Removal, root: string): Promise<string> {
  for (const folder of ['oracles', 'node_modules'])
    symlinkSync(packageFile(folder), path.join(root, folder), 'junction');
  copyFileSync(packageFile('package.json'), path.join(root, 'package.json'));
  await build({
    entryPoints: {
      samebits: packageFile('harness/cli/bin/samebits.ts'),
      worker: packageFile('harness/worker/worker.ts'),
    },
    outdir: path.join(root, 'dist/cli'),
    ...{ bundle: true, splitting: true, format: 'esm', platform: 'node', packages: 'external', logLevel: 'error' },
    plugins: [removing(removal), reportAssets],
  });
  return path.join(root, 'dist/cli/samebits.js');
}

export async function removedRules(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const removal of REMOVALS) {
    const flags = ['--ops', 'snippets', '--time', String(SECONDS)];
    const run = await inScratchFolder(async (root) => fuzz(flags, { cli: await buildWithout(removal, root) }));
    const examples = run.findings.map(({ java }) => java).sort((a, b) => a.length - b.length);
    const met = examples.length > 0 && examples.every((java) => !java.includes('\n') && java.length <= LONGEST_LINE);
    const measured = `${run.ops[0].mismatches} of ${run.cases} differ`;
    figures.push({ name: `without ${removal.rule}`, measured, target: { text: 'found, one line', met } });
    figures.push(...examples.map((java) => ({ name: `  ${java}`, measured: '' })));
  }
  return figures;
}
