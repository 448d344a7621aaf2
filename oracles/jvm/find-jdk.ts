import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { JDK_PROFILES, profileFor, type Jdk } from '../../engine/core/jdk.js';
import { environmentVariable } from '../../support/environment.js';
import { UserError } from '../../support/user-error.js';
import { javaEnvironment } from './java-environment.js';

export interface InstalledJdk {
  readonly home: string;
  readonly java: string;
  readonly javac: string;
  /** `17.0.15`. JDK 8's `1.8.0_412` is `8.0.412`. */
  readonly version: string;
  /** 17 */
  readonly feature: number;
  /** The engine's profile for it: its own, or the nearest older one. For an old JDK, the oldest draws the cases. */
  readonly profile: Jdk;
  /** The user's options for its JVMs. */
  readonly args?: readonly string[];
}

const OLDEST_JDK = 8;

export const HOW_TO_GET_A_JDK =
  'Install JDK 17 or later (https://adoptium.net, `apt install default-jdk` or `brew install openjdk`), ' +
  'then put it on PATH, set JAVA_HOME or pass --java HOME.';

/** There is no Java at all, as opposed to one that will not do. */
export class NoJdkError extends UserError {}

function program(folder: string, name: string): string {
  return path.join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}

function isProgram(file: string, mode = constants.F_OK): boolean {
  try {
    accessSync(file, mode);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function launcherAt(home: string, source: string): string {
  const bins = [path.resolve(home, 'bin'), path.resolve(home, 'Contents', 'Home', 'bin')];
  const java = bins.map((bin) => program(bin, 'java')).find((file) => isProgram(file));
  if (java) return java;
  throw new UserError(
    `${source} is ${home}, but there is no ${program(bins[0], 'java')}. ` +
      "Point it at a JDK's home: the folder that holds bin.",
  );
}

function launcherOnPath(): string {
  const folders = (environmentVariable('PATH') ?? '').split(path.delimiter).filter(Boolean);
  const java = folders
    .map((folder) => program(path.resolve(folder.replace(/^"(.*)"$/, '$1')), 'java'))
    .find((file) => isProgram(file, constants.X_OK));
  if (java === undefined) {
    throw new NoJdkError(`No JDK found: JAVA_HOME is not set and there is no java on PATH. ${HOW_TO_GET_A_JDK}`);
  }
  // A link to a program of another name is a version manager's shim, which works only under the link's name.
  const real = realpathSync(java);
  return path.basename(real) === path.basename(java) ? real : java;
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

/** JDK 8 keeps its runtime in a folder `jre`, and calls that its home. */
function enclosingJdk(home: string): string | undefined {
  const parent = path.dirname(home);
  return path.basename(home) === 'jre' && isProgram(program(path.join(parent, 'bin'), 'javac')) ? parent : undefined;
}

/**
 * The JDK at `home`; else that of JAVA_HOME; else that on PATH.
 * @param flag Where `home` came from, for errors.
 */
export async function findJdk(home?: string, flag = '--java'): Promise<InstalledJdk> {
  const [chosen, source] = home === undefined ? [environmentVariable('JAVA_HOME'), 'JAVA_HOME'] : [home, flag];
  const java = chosen === undefined ? launcherOnPath() : launcherAt(chosen, source);
  const { version: written, home: runtime } = await identify(java);
  const version = written.replace(/^1\./, '').replace('_', '.');
  const feature = parseInt(version, 10);
  if (!(feature >= OLDEST_JDK)) {
    throw new UserError(`${java} is Java ${written}, which is older than JDK ${OLDEST_JDK}. ${HOW_TO_GET_A_JDK}`);
  }
  const around = chosen === undefined ? undefined : enclosingJdk(path.resolve(chosen));
  if (around)
    throw new UserError(`${source} is ${chosen}, a JRE, which has no compiler. Point it at its JDK: ${around}`);
  const found = enclosingJdk(runtime) ?? runtime;
  // The JDK's own comes first: a shim would choose by the folder that it runs in, and that is the cache.
  const javac = [path.join(found, 'bin'), path.dirname(java)]
    .map((bin) => program(bin, 'javac'))
    .find((file) => isProgram(file));
  if (javac === undefined) {
    throw new UserError(
      `${found} is a JRE: it has no compiler (javac). Name the home of a whole JDK ${feature}, such as one from https://adoptium.net.`,
    );
  }
  return { home: found, version, java, javac, feature, profile: nearestProfile(feature) };
}

/** The profile that draws and shows a JDK's cases, even if the engine cannot follow it. */
export function nearestProfile(feature: number): Jdk {
  return profileFor(feature) ?? JDK_PROFILES[0];
}

/** Older than every profile. It answers operations and users' code, but no programs, and the engine cannot follow it. */
export function isOld({ feature }: Pick<InstalledJdk, 'feature'>): boolean {
  return profileFor(feature) === undefined;
}

/** For a job that needs the engine to follow this JDK. */
export function checkFollowable(jdk: Pick<InstalledJdk, 'feature'>): void {
  if (!isOld(jdk)) return;
  throw new UserError(
    `The engine has no profile for JDK ${jdk.feature}: it follows JDK ${JDK_PROFILES.join(', ')}. Name one of those ` +
      `with --java, or compare JDK ${jdk.feature} with your port (--target, --config) or another JDK (--target jvm:HOME).`,
  );
}

/** What to tell the user when the JDK has no profile of its own. */
export function profileNotice({ feature, profile }: InstalledJdk): string | undefined {
  if (feature <= profile) return undefined;
  return `JDK ${feature} has no profile of its own, so the engine follows the nearest older one, JDK ${profile}.`;
}
