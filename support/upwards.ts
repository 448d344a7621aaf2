import path from 'node:path';

/** From the folder up to the root, both included. */
export function upwards(folder: string, root = path.parse(folder).root): string[] {
  return folder === root || folder === path.dirname(folder)
    ? [folder]
    : [folder, ...upwards(path.dirname(folder), root)];
}
