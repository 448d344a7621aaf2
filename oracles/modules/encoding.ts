// Node reads every module as UTF-8, and turns what is not into U+FFFD without a word.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { UserError } from '../../support/user-error.js';
import { withoutComments } from './typescript.js';

const REPLACEMENT = '\ufffd';

/** By the byte order mark, or else by the zero byte of an ASCII first character. */
export function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : undefined;
}

/**
 * The file's true text. UTF-16 is read as tsc reads it. A code page cannot be told from the others, so it is refused,
 * unless only comments depend on it.
 * @param asUtf8 The file as Node has read it.
 */
export function rightlyDecoded(file: string, asUtf8: string): string {
  if (!asUtf8.includes(REPLACEMENT) && !asUtf8.includes('\0')) return asUtf8;
  const bytes = readFileSync(file);
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // A package is not the user's to mend, and Node reads it the same way in production.
  if (isUtf8(bytes) || /[\\/]node_modules[\\/]/.test(file)) return asUtf8;
  const code = file.endsWith('.json') ? asUtf8 : withoutComments(file, asUtf8);
  const line = code.split('\n').findIndex((text) => text.includes(REPLACEMENT)) + 1;
  if (line === 0) return asUtf8;
  throw new UserError(`line ${line} of ${file} is not UTF-8, perhaps Windows-1252. Save the file as UTF-8.`);
}
