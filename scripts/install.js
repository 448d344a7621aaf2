// Installs the dependencies unless they are there. Plain JavaScript and no execa, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([place, { version, optional }]) => place === '' || optional || installed[place]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing the dependencies…');
  const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] }).status !== 0) {
    console.error("The dependencies could not be installed: see npm's message above.");
    process.exit(2);
  }
}
