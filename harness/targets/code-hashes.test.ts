import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { execaSync } from 'execa';
import { describeNeeding, findProgram } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { classpathHash, portHash } from './code-hashes.js';

const FILES = {
  'port.ts': "export { a } from './lib/a.js';\n",
  'lib/a.ts': "export const a = require('./b.cjs');\n",
  'lib/b.cjs': 'module.exports = 1;\n',
  'src/A.java': 'class A {\n}\n',
};

function checkout(changes = {}) {
  const root = scratchFolder();
  for (const [name, text] of Object.entries({ ...FILES, ...changes })) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  return root;
}

const hashes = (root) => [portHash([path.join(root, 'port.ts')]), classpathHash([root])];

test.each([
  ['another folder', {}, [true, true]],
  ['other line endings', { 'src/A.java': 'class A {\r\n}\r\n', 'lib/b.cjs': 'module.exports = 1;\r\n' }, [true, true]],
  ['reports and stale classes', { 'out/run.json': '{}', 'src/A.class': 'old' }, [true, true]],
  ['a change two imports away', { 'lib/b.cjs': 'module.exports = 2;\n' }, [false, true]],
  ['a change in the Java', { 'src/A.java': 'class A { int x; }' }, [true, false]],
])('with %s', (_, changes, areSame) => {
  const before = hashes(checkout());
  expect(hashes(checkout(changes)).map((hash, at) => hash === before[at])).toEqual(areSame);
});

describeNeeding('jar', findProgram('jar'))('a jar', () => {
  test('is known by what it holds, not by when it was built', () => {
    const [first, rebuilt, changed] = ['a', 'a', 'b'].map((text, year) => {
      const cwd = checkout({ 'A.class': text });
      const date = new Date(2000 + year, 0);
      utimesSync(path.join(cwd, 'A.class'), date, date);
      execaSync('jar', ['cf', 'a.jar', 'A.class'], { cwd });
      return classpathHash([path.join(cwd, '*')]);
    });
    expect([rebuilt === first, changed === first]).toEqual([true, false]);
  });
});
