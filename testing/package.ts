// The package as a user gets it.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../support/package-root.js';
import { scratchFolder } from './scratch-folder.js';

/** npm without the settings of the `npm test` that started us. */
export function npm(args: string[], cwd: string) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_package|npm_lifecycle|npm_config_(loglevel|local_prefix)|INIT_CWD)/.test(name),
    ),
  );
  return execa('npm', args, { cwd, env, extendEnv: false });
}

let tarball: Promise<string> | undefined;

/** Packs a copy without the `prepare` script, which would rebuild dist under the other tests. */
export function packOnce() {
  return (tarball ??= (async () => {
    const copy = scratchFolder();
    const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
    for (const entry of [...manifest.files, 'README.md', 'LICENSE']) {
      cpSync(packageFile(entry), path.join(copy, entry), { recursive: true });
    }
    writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    const { stdout } = await npm(['pack', '--silent'], copy);
    return path.join(copy, stdout.trim());
  })());
}

/** An empty project outside the checkout, with these packages installed. */
export async function installedProject(...packages: string[]) {
  const project = scratchFolder();
  writeFileSync(path.join(project, 'package.json'), '{ "name": "empty", "private": true }\n');
  await npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
  return project;
}
