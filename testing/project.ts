import { readFileSync, writeFileSync } from 'node:fs';
import { scratchPaths } from './scratch-folder.js';
import { samebits } from './cli.js';

const DIVISION = {
  right: "(a, b) => { if (b === 0) throw new RangeError('by zero'); return (a / b) | 0; }",
  neverThrows: '(a, b) => (a / b) | 0',
  neverThrowsAndSaturates: '(a, b) => (a === -(2 ** 31) && b === -1 ? 2 ** 31 - 1 : (a / b) | 0)',
};
const PRODUCT = { right: 'Math.imul', losesBits: '(a, b) => (a * b) | 0' };

/** A user's folder, with a port whose faults can be put in and taken out. */
export function project() {
  const file = scratchPaths();
  const write = (name: string, text: string) => writeFileSync(file(name), text);
  write('package.json', '{ "type": "module" }');
  return {
    file,
    write,
    json: (...names: string[]) => JSON.parse(readFileSync(file(...names), 'utf8')),
    run: (command: string) => samebits(command.split(' '), { cwd: file() }),
    port(division: keyof typeof DIVISION, product: keyof typeof PRODUCT) {
      const ops = `{ 'int/int': ${DIVISION[division]}, 'int*int': ${PRODUCT[product]} }`;
      write('samebits.adapter.js', `export default { name: 'port', ops: ${ops} };`);
    },
  };
}

export const FUZZ = 'fuzz --target ./samebits.adapter.js --jobs 1';
