// `npm run bench -- [NAME...]`. Each benchmark has a process of its own, so that none warms or fills another's heap.
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { benchmarks, slowBenchmarks } from './index.js';
import type { Figure } from './measure.js';

const all = { ...benchmarks, ...slowBenchmarks };

function line({ name, measured, target }: Figure): string {
  const verdict = target ? `${target.text.padEnd(18)} ${target.met ? 'met' : 'MISSED'}` : '';
  return `  ${name.padEnd(70)} ${measured.padEnd(22)} ${verdict}`.trimEnd();
}

async function runHere(name: string): Promise<boolean> {
  console.log(name);
  const figures = await all[name]();
  console.log(figures.map(line).join('\n'));
  return figures.every(({ target }) => target?.met ?? true);
}

async function runApart(name: string): Promise<boolean> {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), name];
  return !(await execa(process.execPath, args, { stdio: 'inherit', reject: false })).failed;
}

const asked = process.argv.slice(2);
const names = asked.length === 0 ? Object.keys(benchmarks) : asked[0] === 'all' ? Object.keys(all) : asked;
const unknown = names.find((name) => !Object.hasOwn(all, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(all).join(', ')}, all.`);
  process.exit(2);
}
for (const name of names) {
  if (!(await (names.length === 1 ? runHere(name) : runApart(name)))) process.exitCode = 1;
}
