// What the headers of vector files say: who answered, for which operations, and from which Java.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { nearestProfile } from '../../oracles/jvm/find-jdk.js';
import type { Recording } from '../../storage/suites/vector-file.js';
import { abridged } from '../../support/printable.js';
import { fingerprintOf, type Classpath } from './fingerprint.js';
import type { Suite } from './suites.js';

export function ownMethods({ ops }: Pick<Recording, 'ops'>): string[] {
  return Object.keys(ops).filter((id) => id !== 'snippets' && findOperation(id) === undefined);
}

/** The headers that have answers for this profile, as one. */
export function joinedRecording(suites: readonly Suite[], jdk: Jdk): Recording {
  const recordings = suites.flatMap((suite) => suite.recordings);
  const versions = recordings.flatMap(({ jdks, jdkVersion }) =>
    jdks.filter((release) => nearestProfile(release) === jdk).map((release) => jdkVersion ?? String(release)),
  );
  return {
    jdks: [jdk],
    jdkVersion: [...new Set(versions)].join(' and ') || undefined,
    ops: Object.fromEntries(recordings.flatMap(({ ops }) => Object.entries(ops))),
  };
}

export interface Freshness {
  /** Why some vectors cannot be trusted. */
  readonly stale: readonly string[];
  /** Why that cannot be told of some. */
  readonly unknown: readonly string[];
}

/** Holds each file's fingerprint against the Java that is on the classpath now. */
export function freshnessOf(suites: readonly Suite[], classpath: Classpath): Freshness {
  const [stale, unknown] = [new Set<string>(), new Set<string>()];
  for (const { file, recordings } of suites) {
    for (const recording of recordings) {
      const { fingerprint: then } = recording;
      const methods = ownMethods(recording);
      if (methods.length === 0 || (then && Object.keys(then).length === 0)) continue;
      const cannotTell = `Whether the Java has changed since ${file} was recorded is not known`;
      if (then === undefined) {
        unknown.add(`${cannotTell}: it has no fingerprint. Record it again to get one.`);
        continue;
      }
      const now = fingerprintOf(methods, classpath);
      // A machine may have the ports and only some of the Java: what is missing has not changed.
      const missing = Object.keys(then).filter((name) => !Object.hasOwn(now, name));
      const changed = Object.keys(then).filter((name) => Object.hasOwn(now, name) && now[name] !== then[name]);
      const listed = (names: string[]): string => abridged(names.join(', '), 200);
      if (changed.length > 0) {
        stale.add(
          `The Java has changed since ${file} was recorded (${listed(changed)}). Record it again with "samebits vectors".`,
        );
      } else if (missing.length > 0) unknown.add(`${cannotTell}: the classpath lacks ${listed(missing)}.`);
    }
  }
  return { stale: [...stale], unknown: [...unknown] };
}
