import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { readJson } from '../files/read-json.js';
import { RUN_FORMAT, runSchema, type Run } from './run.js';

/** A run's file and folder, given either. */
export function locateRun(location: string): { file: string; dir: string } {
  if (!existsSync(location)) {
    throw new UserError(`There is no run at ${location}. Give the folder that --out named, or its run.json.`);
  }
  if (!statSync(location).isDirectory()) return { file: location, dir: path.dirname(location) };
  const file = path.join(location, 'run.json');
  if (!existsSync(file)) throw new UserError(`${location} holds no run.json. Give the folder that --out named.`);
  return { file, dir: location };
}

/** Whether the run at `location` is the `run.json` of this folder. */
export function isSavedIn(dir: string, location: string): boolean {
  const file = path.join(dir, 'run.json');
  return existsSync(file) && realpathSync(file) === realpathSync(locateRun(location).file);
}

/** Reads a run, given its folder or its file. */
export function readRun(location: string): Run {
  return readJson(locateRun(location).file, runSchema, { name: 'run file', version: RUN_FORMAT });
}
