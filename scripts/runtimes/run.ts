// `npm run runtimes -- [NAME...]`: the recorded vectors through the built engine, on each runtime, with identical bits.
import { grouped } from '../../support/quantities.js';
import { prepareExam } from './exam.js';
import { runtimes } from './runtimes.js';

const names = process.argv.length > 2 ? process.argv.slice(2) : ['node20', 'node24', 'bun', 'chromium'];
if (!names.every((name) => Object.hasOwn(runtimes, name))) {
  console.error(`The runtimes are: ${Object.keys(runtimes).join(', ')}.`);
  process.exit(2);
}

const exam = await prepareExam();
const digests = new Set<string>();
for (const name of names) {
  const { version, result } = await runtimes[name](exam.expression).catch((error: Error) => {
    console.error(`${name} could not be run: ${error.message}`);
    process.exit(2);
  });
  const { cases, wrong, declined, digest } = exam.mark(result);
  console.log(
    `${name.padEnd(10)}${version.padEnd(16)}${grouped(cases)} cases, ${wrong.length} wrong, ${declined} declined, digest ${digest}`,
  );
  for (const place of wrong.slice(0, 10)) console.log(`  ${place}`);
  digests.add(digest);
  if (wrong.length > 0) process.exitCode = 1;
}
console.log(digests.size === 1 ? 'The bits are identical.' : 'The runtimes differ.');
if (digests.size > 1) process.exitCode = 1;
