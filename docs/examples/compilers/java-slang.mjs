// java-slang's compiler makes one class and knows little of the library, so it cannot be a `compiler:` target. This
// adapter has it print a program's last expression. Only the value is compared: the type is taken from the engine.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { unsupported } from 'samebits/adapters';
import { evaluate } from 'samebits/snippets';

const require = createRequire(import.meta.url);
const part = (name) => require(`java-slang/dist/compiler/${name}`);
const grammar = part('peggy-functions').peggyFunctions + part('grammar').javaPegGrammar;
const parser = require('peggy').generate(grammar, { allowedStartRules: ['CompilationUnit'], cache: true });

const server = fileURLToPath(new URL('RunClasses.java', import.meta.url));
const jvm = spawn('java', [server], { stdio: ['pipe', 'pipe', 'ignore'] });
const replies = createInterface({ input: jvm.stdout })[Symbol.asyncIterator]();

async function snippets(source) {
  const [type] = evaluate(source).answer.split(' ');
  const [, statements = '', last] = /^(.*[;}])?(.*)$/s.exec(source);
  if (!/^(boolean|byte|short|int|long|float|double)$/.test(type) || last.trim() === '') unsupported('gives no number');
  const main = `public static void main(String[] args) { ${statements} System.out.println(${last}); }`;
  let code;
  try {
    const compiled = part('index').compile(parser.parse(`public class Main { ${main} }`));
    code = new (part('binary-writer').BinaryWriter)().generateBinary(compiled);
  } catch (error) {
    return { answer: 'does not compile', message: error.name === 'SyntaxError' ? 'syntax error' : error.message };
  }
  jvm.stdin.write(`${Buffer.from(code).toString('base64')}\n`);
  return (await replies.next()).value.replace(/^prints/, type);
}

export default { name: 'java-slang', version: require('java-slang/package.json').version, ops: { snippets } };
