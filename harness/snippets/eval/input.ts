// Where `eval` finds its snippets.
import { statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { UserError } from '../../../support/user-error.js';
import { decodeText, readText } from '../../../storage/files/read-text.js';

const STANDARD_INPUT = '-';
const WHAT_TO_GIVE =
  'Give a snippet in quotes, a .java file, --lines FILE or standard input. See `samebits eval --help`.';

function isExistingFile(word: string): boolean {
  try {
    return statSync(word).isFile();
  } catch {
    return false;
  }
}

/** A name that ends in `.java` is a file even if it is missing, so that a typing slip is not compiled. */
function namesFile(word: string): boolean {
  if (/\.(java|jsh)$/i.test(word) && !/[;\n"]|\/\//.test(word)) return true;
  return /\.[a-z]+$|^\/dev\//i.test(word) && (word.startsWith('/dev/') || isExistingFile(word));
}

async function read(name: string): Promise<string> {
  return name === STANDARD_INPUT ? decodeText(await buffer(process.stdin), 'Standard input') : readText(name);
}

async function readOne(words: readonly string[]): Promise<string> {
  if (words.length === 0 && process.stdin.isTTY) throw new UserError(WHAT_TO_GIVE);
  const [first = STANDARD_INPUT] = words;
  if (words.length <= 1 && (first === STANDARD_INPUT || namesFile(first))) return read(first);
  const file = words.find(namesFile);
  if (file === undefined) return words.join(' ');
  throw new UserError(`${file} is a file, and eval takes only one. If a * was meant, put the snippet in quotes.`);
}

/** @param lines A file with a snippet on each line that is not blank. */
export async function readSnippets(words: readonly string[], lines?: string): Promise<string[]> {
  if (lines === undefined) {
    const source = await readOne(words);
    if (source.trim() === '') throw new UserError(`The snippet is empty. ${WHAT_TO_GIVE}`);
    return [source];
  }
  if (words.length > 0) throw new UserError('Give either a snippet or --lines, not both.');
  // Joining two files leaves a byte-order mark at the start of a line.
  const sources = (await read(lines)).split(/\n\uFEFF?/).filter((line) => line.trim() !== '');
  if (sources.length === 0)
    throw new UserError(`${lines === STANDARD_INPUT ? 'Standard input' : lines} has no snippets.`);
  return sources;
}
