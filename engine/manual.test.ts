// Runs the examples of docs/engine.md. A comment after a statement is its value, or the name of what it throws.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import * as compactLocales from './compact-locales.js';
import * as newest from './index.js';
import * as jdk17 from './jdk17.js';
import * as jdk21 from './jdk21.js';
import * as locales from './locales.js';

const modules = {
  samebits: newest,
  'samebits/jdk17': jdk17,
  'samebits/jdk21': jdk21,
  'samebits/locales': locales,
  'samebits/compact-locales': compactLocales,
};
const manual = readFileSync(new URL('../docs/engine.md', import.meta.url), 'utf8');
const examples = [...manual.matchAll(/```ts\r?\n(.*?)```/gs)].map(([, code]) => code);

function thrownBy(run: () => unknown) {
  try {
    return run();
  } catch (error) {
    return (error as Error).name;
  }
}

test.each(examples.map((code, index) => [index + 1, code] as const))('example %i', (_, code) => {
  expect.hasAssertions();
  const body = code
    .replace(/^import (?:\* as )?(.*) from ('.*');/gm, 'const $1 = modules[$2];')
    .replace(/^(.*); \/\/ (\w+(?:Error|Exception))\b.*/gm, "expect(thrownBy(() => $1)).toBe('$2');")
    .replace(/^(?!const |let )(.*); \/\/ ('.*'|-?\d[\d.e+-]*n?|true|false)(?=$|[,:] ).*/gm, 'expect($1).toBe($2);');
  // An example without imports continues the one before.
  const scope = { ...newest, modules, expect, thrownBy };
  const names = Object.keys(scope).filter((name) => /^[A-Z]|^(modules|expect|thrownBy)$/.test(name));
  new Function(...names, `{${body}}`)(...names.map((name) => scope[name as keyof typeof scope]));
});
