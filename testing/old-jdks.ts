import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describeNeeding, hasJdk } from './requirements.js';

const INSTALLED = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'samebits-jdks');

export const [JDK8, JDK11] = ['8', '11'].map(
  (version) => process.env[`JDK${version}_HOME`] || path.join(INSTALLED, version),
);

export const describeWithOldJdks = describeNeeding(
  'JDK 8 and 11 (scripts/install-old-jdks.sh, or JDK8_HOME and JDK11_HOME)',
  hasJdk && [JDK8, JDK11].every((home) => existsSync(path.join(home, 'bin'))),
);
