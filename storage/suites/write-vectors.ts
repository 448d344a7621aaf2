import { createWriteStream, existsSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../../support/user-error.js';
import { fileError } from '../files/file-error.js';
import { readText } from '../files/read-text.js';
import { checkWritable } from '../files/write-text.js';

/** The file that `--out` means: itself if it is named like a file, else one in that folder. It fails before any work. */
export function prepareVectorFile(out: string): string {
  const isFolder = existsSync(out) ? statSync(out).isDirectory() : path.extname(out) === '';
  const file = isFolder ? path.join(out, 'vectors.jsonl') : out;
  checkWritable(path.dirname(file), 'the output folder');
  if (existsSync(file) && !/^\s*($|\{.*"kind": ?"vectors")/.test(readText(file))) {
    throw new UserError(`${file} is not a vector file, and would be replaced. Move it, or give --out another name.`);
  }
  return file;
}

/** The file appears whole or not at all. */
export async function writeVectorFile(file: string, text: AsyncIterable<string>, signal: AbortSignal): Promise<void> {
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    await pipeline(text, createWriteStream(temporary), { signal });
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    if (signal.aborted) throw new UserError(`Stopped. ${file} was not written.`);
    throw error instanceof UserError ? error : fileError('write', file, error);
  }
}
