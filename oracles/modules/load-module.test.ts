// Through a real host, since Jest's sandbox has loaders of its own. An adapter's name carries what its code computed.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { openModuleOracle } from './module-oracle.js';

const adapter = (name) => `export default { name: String(${name}), ops: { '+int': (x) => x } };`;
const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const windows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** The first file is the adapter. */
async function nameOf(files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  const oracle = await openModuleOracle({ kind: 'adapter', file: path.join(folder, Object.keys(files)[0]) });
  await oracle.close();
  return oracle.name;
}

const FIELDS = `class A { x = 1 } class B extends A { x!: number }\nexport const field = new B().x;`;
const LEGACY = `function twice(_target, _key, descriptor) { const old = descriptor.value; descriptor.value = () => 2 * old(); }
  class A { @twice static f() { return 4 } }\nexport const legacy = A.f();`;

test('each file is compiled by its own tsconfig, and again when that changes', async () => {
  const files = {
    'adapter.ts': `#!/usr/bin/env node
      /// <reference types="node" />
      import { Rate, type Unused } from './rate.js';
      import { field } from './old/fields.js';
      import { legacy } from './old/legacy.js';
      import { near } from './web/src/index.js';
      import os = require('node:os');
      const twice = (method, _context) => function () { return 2 * method.call(this); };
      namespace N { export const text = \`a
// b\${1}
\`; }
      class A { accessor y = 3; constructor(private z: number) {} @twice f() { return this.y + this.z; } }
      ${adapter('[new A(2).f(), Rate.High, N.text, field, legacy, near, typeof os.EOL]')}`,
    'rate.ts': 'export const enum Rate { Low = 7, High = Low + 12 }\nexport type Unused = 1;',
    'tsconfig.json': tsconfig({ target: 'ES2022' }),
    'old/fields.ts': FIELDS,
    'old/legacy.ts': LEGACY,
    'old/tsconfig.json': '{ "extends": "./base.json", /* a comment */ }',
    'old/base.json': tsconfig({ target: 'ES2020', experimentalDecorators: true }),
    'web/src/index.ts': `export { field as near } from '@/fields';`,
    'web/src/fields.ts': FIELDS,
    'web/tsconfig.json': tsconfig({}, { files: [], references: [{ path: './app.json' }] }),
    'web/app.json': tsconfig({ useDefineForClassFields: false, paths: { '@/*': ['./src/*'] } }, { include: ['src'] }),
  };
  const folder = scratchFolder();
  expect(await nameOf(files, folder)).toBe('10,19,a\n// b1\n,1,8,1,string');
  files['old/base.json'] = tsconfig({ target: 'ES2022', experimentalDecorators: true });
  expect(await nameOf(files, folder)).toBe('10,19,a\n// b1\n,,8,1,string');
});

test('legacy decorators load without a tsconfig', async () => {
  expect(await nameOf({ 'adapter.ts': `${LEGACY}\n${adapter('legacy')}` })).toBe('8');
});

test('an error keeps its line among code that the compiler moves', async () => {
  const lines = ['interface I {', '}', 'const d = () => {};', 'class A {', '@d a = 1;', 'static f() {', 'null.x;', '}'];
  await expect(nameOf({ 'adapter.ts': [...lines, '@d g() {}', '}', 'A.f();'].join('\n') })).rejects.toThrow(
    /adapter\.ts:7:/,
  );
});

test('UTF-16 is read by every loader, and a code page is let be in comments', async () => {
  const imports = ['b.mjs', 'c.cjs', 'd.json', 'e.ts'].map((file) => `import ${file[0]} from './${file}';`).join('');
  const files = {
    'adapter.ts': utf16(`${imports} ${adapter('"€" + b + c + d.sign + e')}`),
    'b.mjs': utf16('export default "€";').swap16(),
    'c.cjs': utf16('module.exports = "€";'),
    'd.json': utf16('{ "sign": "€" }'),
    'e.ts': windows1252('// In €\nexport default "!";'),
  };
  expect(await nameOf(files)).toBe('€€€€!');
});

test.each([
  ['sign.ts', 'export default "€";'],
  ['sign.mjs', 'export default "€";'],
  ['sign.cjs', 'module.exports = "€";'],
  ['sign.json', '{ "sign": "€" }'],
])('%s in Windows-1252 is refused with its line', async (name, code) => {
  const files = { 'adapter.mjs': `import sign from './${name}';${adapter('sign')}`, [name]: windows1252(`\n${code}`) };
  await expect(nameOf(files)).rejects.toThrow(new RegExp(`line 2 of .*${name} is not UTF-8`));
});

test.each([
  [{ 'adapter.ts': '\nconst a: = 1;' }, /Type expected.*adapter\.ts:2:10/],
  [{ 'adapter.ts': adapter(1), 'tsconfig.json': '{ "extends": "./absent.json" }' }, /did not load.*absent\.json/],
])('%j is refused with the cause', async (files, cause) => {
  await expect(nameOf(files)).rejects.toThrow(cause);
});
