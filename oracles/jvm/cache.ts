// What is built for a JDK is cached outside the package. An entry appears by one rename, so runs that share the cache
// never see half of one, and it lists its files' hashes, so one that has been damaged is built again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { environmentVariable } from '../../support/environment.js';
import { UserError } from '../../support/user-error.js';

const LIST = 'samebits-contents.json';

export const hashOf = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex').slice(0, 20);

export function cacheFolder(): string {
  const base = environmentVariable('XDG_CACHE_HOME') ?? environmentVariable('LOCALAPPDATA');
  return path.resolve(
    environmentVariable('SAMEBITS_CACHE') ?? path.join(base ?? path.join(os.homedir(), '.cache'), 'samebits'),
  );
}

/** For a home folder that cannot be written. Classes are code, so the folder must be this user's alone. */
function fallbackCacheFolder(): string {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `samebits-cache-${user ?? 'user'}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user !== undefined && fs.statSync(folder).uid !== user) throw new Error(`${folder} belongs to another user`);
  return folder;
}

function filesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
}

const hashIn = (folder: string, file: string): string => hashOf(fs.readFileSync(path.join(folder, file)));

function isIntact(entry: string): boolean {
  try {
    const listed = JSON.parse(fs.readFileSync(path.join(entry, LIST), 'utf8')) as [string, string][];
    return listed.every(([file, hash]) => hashIn(entry, file) === hash);
  } catch {
    return false;
  }
}

/** The entry's path, and a new folder beside it to build it in unless it is intact. */
function openEntry(key: string): { entry: string; scratch?: string } {
  let reason = '';
  for (const locate of [cacheFolder, fallbackCacheFolder]) {
    try {
      const entry = path.join(locate(), key);
      if (isIntact(entry)) return { entry };
      fs.mkdirSync(path.dirname(entry), { recursive: true });
      return { entry, scratch: fs.mkdtempSync(`${entry}.building-`) };
    } catch (error) {
      reason ||= (error as Error).message;
    }
  }
  throw new UserError(
    `Cannot write the compile cache (${reason}). Set SAMEBITS_CACHE to a folder that can be written.`,
  );
}

function publish(scratch: string, entry: string): void {
  const files = filesIn(scratch);
  fs.writeFileSync(path.join(scratch, LIST), JSON.stringify(files.map((file) => [file, hashIn(scratch, file)])));
  try {
    return fs.renameSync(scratch, entry);
  } catch {
    // Another run may have got there first.
    if (isIntact(entry)) return;
  }
  // A damaged entry is mended a file at a time, since another run may be reading the sound ones.
  if (fs.statSync(entry, { throwIfNoEntry: false })?.isFile()) fs.rmSync(entry);
  for (const file of [...files, LIST]) {
    fs.mkdirSync(path.dirname(path.join(entry, file)), { recursive: true });
    fs.renameSync(path.join(scratch, file), path.join(entry, file));
  }
}

/**
 * The folder that `build` fills, which it is asked to only once.
 * @param inputs All that the folder's contents depend on, as JSON data.
 */
export async function cached(name: string, inputs: unknown, build: (folder: string) => unknown): Promise<string> {
  const { entry, scratch } = openEntry(`${name}-${hashOf(JSON.stringify(inputs))}`);
  if (scratch === undefined) return entry;
  try {
    await build(scratch);
    publish(scratch, entry);
    return entry;
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `Cannot write the compile cache ${entry} (${(error as Error).message}). Delete it, or set SAMEBITS_CACHE.`,
    );
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
