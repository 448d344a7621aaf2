// Prints the built package's public names: `npx tsx scripts/build/list-exports.ts > scripts/build/exports.txt`.
import { readFileSync } from 'node:fs';

/** These work only inside a test runner, and export no value. */
const NOT_LOADED = ['./jest', './vitest', './package.json'];
const OF_EVERY_CLASS = ['length', 'name', 'prototype'];

function membersOf(value: unknown): string[] {
  const isNamespace = Object.prototype.toString.call(value) === '[object Module]';
  if (typeof value !== 'function' && !isNamespace) return [];
  return Object.getOwnPropertyNames(value).filter((name) => isNamespace || !OF_EVERY_CLASS.includes(name));
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
const firstSeen = new Map<unknown, string>();
for (const entry of Object.keys(exports)) {
  const specifier = `samebits${entry.slice(1)}`;
  console.log(specifier);
  if (NOT_LOADED.includes(entry)) continue;
  for (const [name, value] of Object.entries((await import(specifier)) as object)) {
    const members = membersOf(value).sort().join(' ');
    console.log(`  ${name}${members && `: ${firstSeen.get(value) ?? members}`}`);
    if (!firstSeen.has(value)) firstSeen.set(value, `as in ${specifier}`);
  }
}
