import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** A business rule in Java, its right port, and one ordinary slip in that port. */
export interface Slip {
  /** A static method, from its result type on, then whatever members it needs. */
  readonly java: string;
  /** Statements that declare a function of the method's name. */
  readonly port: string;
  /** What is typed in place of what. */
  readonly slip: readonly [right: string, wrong: string];
}

export const slip = (java: string, port: string, right: string, wrong: string): Slip => ({
  java,
  port,
  slip: [right, wrong],
});

export const nameOf = ({ java }: Slip): string => /(\w+)\(/.exec(java)?.[1] ?? '';

const JAVA_IMPORTS = ['java.math', 'java.time', 'java.util', 'java.util.regex'].map((name) => `import ${name}.*;`);
const PORT_PRELUDE = `import { BigDecimal, RoundingMode } from 'samebits';
const D = (text) => new BigDecimal(text);
const long = (n) => BigInt.asIntN(64, n);
const refuse = () => { throw new RangeError('refused'); };`;

function portOf(slip: Slip, isWrong: boolean): string {
  const [right, wrong] = slip.slip;
  if (!slip.port.includes(right)) throw new Error(`The port of ${nameOf(slip)} has no ${right}`);
  return `export const ${nameOf(slip)} = (() => {\n${isWrong ? slip.port.replace(right, wrong) : slip.port}\nreturn ${nameOf(slip)};\n})();`;
}

/** One class and one module hold all the rules, so each is sought among the others' constants. No input has a range. */
export function writeProject(folder: string, slips: readonly Slip[], isWrong: boolean): void {
  const write = (name: string, ...lines: string[]): void => writeFileSync(path.join(folder, name), lines.join('\n'));
  mkdirSync(folder, { recursive: true });
  write('package.json', '{ "type": "module" }');
  write(
    'Rules.java',
    ...JAVA_IMPORTS,
    'public class Rules {',
    ...slips.map(({ java }) => `public static ${java}`),
    '}',
  );
  write('rules.ts', PORT_PRELUDE, ...slips.map((slip) => portOf(slip, isWrong)));
  write(
    'samebits.config.ts',
    "import * as rules from './rules.js';",
    "export default { classpath: ['Rules.java'], methods: {",
    ...slips.map(nameOf).map((name) => `'Rules.${name}': { port: rules.${name} },`),
    '} };',
  );
}
