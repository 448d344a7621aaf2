// `npm start`: a short fuzz or, on a machine with no JDK, the recorded suites. A named command runs as it is.
import { existsSync } from 'node:fs';
import { execa } from 'execa';
import { findJdk, HOW_TO_GET_A_JDK, NoJdkError } from '../../../oracles/jvm/find-jdk.js';
import { packageFile } from '../../../support/package-root.js';

const NEEDS_A_JVM = /^--(java|seed|cases|time|shard|config|corpus)(=|$)/;

async function withoutJdk(): Promise<boolean> {
  return findJdk().then(
    () => false,
    (error: unknown) => error instanceof NoJdkError,
  );
}

async function commandFor(args: readonly string[]): Promise<string[]> {
  if (args.length > 0 && (!args[0].startsWith('-') || /^(-h|--help|--version)$/.test(args[0]))) return [];
  if (args.some((arg) => NEEDS_A_JVM.test(arg)) || !(await withoutJdk())) return ['fuzz'];
  const notice = `No JDK was found, so nothing is fuzzed: this run checks against vectors recorded from a JDK.\n${HOW_TO_GET_A_JDK}`;
  console.log(`${notice}\n`);
  // Again at the end, where the reader is by then.
  process.on('exit', () => console.log(`\n${notice}`));
  return ['conform'];
}

// A config or an adapter may import the library, which takes too long to build for every start.
if (process.argv.slice(2).some((arg) => /\.[cm]?[jt]s$/.test(arg)) && !existsSync(packageFile('dist/esm'))) {
  console.error('Building the library…');
  await execa('npm', ['run', '--silent', 'build:library'], { cwd: packageFile('.'), stdio: ['ignore', 2, 2] });
}

// npm runs scripts in the package's folder; the user's paths are relative to their own.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, ...(await commandFor(process.argv.slice(2))));
await import('./samebits.js');
