// The one place where users' files become text, however their editor or shell saved them.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { UserError } from '../../support/user-error.js';
import { fileError } from './file-error.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

const SNIFFED_BYTES = 4096;
const LINE_FEED = 0x0a;

/** Reads a file as `decodeText` does. */
export function readText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return decodeText(bytes, path);
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Every line ends in `\n`. `name` is for errors. */
export function decodeText(bytes: Uint8Array, name = 'The input'): string {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-32') throw new UserError(`${name} is saved as UTF-32. Save it as UTF-8.`);
  const text = encoding === 'utf-8' ? decodeUtf8(bytes, name) : decodeUtf16(bytes, encoding, name);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

function detectEncoding(bytes: Uint8Array): Encoding {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return 'utf-32';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';

  // Unmarked UTF-16 shows in its ASCII characters, whose high bytes are zero.
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index & 1]++;
  const [even, odd] = zeros;
  if (Math.abs(odd - even) * 6 <= length) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeUtf8(bytes: Uint8Array, name: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString('utf8');
  throw new UserError(`${name}, line ${firstInvalidLine(buffer)}: this is not UTF-8 text. Save the file as UTF-8.`);
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(LINE_FEED, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

function decodeUtf16(bytes: Uint8Array, encoding: Encoding, name: string): string {
  if (bytes.length % 2 !== 0) {
    throw new UserError(`${name} is UTF-16 but ends in half a character. Save it again as UTF-8.`);
  }
  const copy = Buffer.from(bytes);
  return (encoding === 'utf-16be' ? copy.swap16() : copy).toString('utf16le');
}
