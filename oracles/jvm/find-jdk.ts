import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { JDK_PROFILES, profileFor, type Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import { javaEnvironment } from './launch.js';

/** An installed JDK, 17 or later. */
export interface InstalledJdk {
  readonly home: string;
  readonly java: string;
  readonly javac: string;
  /** `17.0.15` */
  readonly version: string;
  /** 17 */
  readonly feature: number;
  /** The engine's profile for it: its own, or the nearest older one. */
  readonly profile: Jdk;
}

export const HOW_TO_GET_A_JDK =
  'Install JDK 17 or later (https://adoptium.net, `apt install default-jdk` or `brew install openjdk`), ' +
  'then put it on PATH, set JAVA_HOME or pass --java HOME.';

/** There is no Java at all, as opposed to one that will not do. */
export class NoJdkError extends UserError {}

function program(folder: string, name: string): string {
  return path.join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}

function locateLauncher(home: string | undefined, flag: string): string {
  const chosen = home ?? (process.env.JAVA_HOME || undefined);
  if (chosen !== undefined) {
    const bins = [path.resolve(chosen, 'bin'), path.resolve(chosen, 'Contents', 'Home', 'bin')];
    const java = bins.map((bin) => program(bin, 'java')).find(existsSync);
    if (java) return java;
    throw new UserError(
      `${home === undefined ? 'JAVA_HOME' : flag} is ${chosen}, but there is no ${program(bins[0], 'java')}. ` +
        "Point it at a JDK's home: the folder that holds bin.",
    );
  }
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const java = folders.map((folder) => program(folder, 'java')).find(existsSync);
  if (java) return realpathSync(java);
  throw new NoJdkError(`No JDK found: JAVA_HOME is not set and there is no java on PATH. ${HOW_TO_GET_A_JDK}`);
}

/** Reading the JDK's `release` file saves starting a JVM. Shims and wrapper scripts have none, and are asked. */
async function identify(java: string): Promise<{ home: string; version: string }> {
  const home = path.dirname(path.dirname(java));
  const release = path.join(home, 'release');
  const listed = existsSync(release) && /^JAVA_VERSION="(.+)"/m.exec(readFileSync(release, 'utf8'));
  if (listed) return { home, version: listed[1] };

  const options = { ...javaEnvironment(), all: true, reject: false, stdin: 'ignore', timeout: 30_000 } as const;
  const { all = '', shortMessage } = await execa(java, ['-XshowSettings:properties', '-version'], options);
  const version = / version "(\d[^"]*)"/.exec(all)?.[1];
  if (version) return { home: /java\.home = (.+)/.exec(all)?.[1].trim() ?? home, version };
  throw new NoJdkError(`${java} is not a working Java (${all.trim() || shortMessage}). ${HOW_TO_GET_A_JDK}`);
}

/**
 * The JDK at `home`; else that of JAVA_HOME; else that on PATH.
 * @param flag Where `home` came from, for errors.
 */
export async function findJdk(home?: string, flag = '--java'): Promise<InstalledJdk> {
  const java = locateLauncher(home, flag);
  const found = await identify(java);
  const feature = parseInt(found.version.replace(/^1\./, ''), 10);
  const profile = profileFor(feature);
  if (profile === undefined) {
    throw new UserError(
      `${java} is Java ${found.version}, which is older than JDK ${JDK_PROFILES[0]}. ${HOW_TO_GET_A_JDK}`,
    );
  }
  const javac = [path.dirname(java), path.join(found.home, 'bin')].map((bin) => program(bin, 'javac')).find(existsSync);
  if (javac === undefined) {
    throw new UserError(`${found.home} is a JRE: it has no compiler (javac). ${HOW_TO_GET_A_JDK}`);
  }
  return { ...found, java, javac, feature, profile };
}

/** What to tell the user when the JDK has no profile of its own. */
export function profileNotice({ feature, profile }: InstalledJdk): string | undefined {
  if (feature === profile) return undefined;
  return `JDK ${feature} has no profile of its own, so the engine follows the nearest older one, JDK ${profile}.`;
}
