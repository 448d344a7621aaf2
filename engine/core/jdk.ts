/** The JDK releases whose behaviour the engine reproduces, oldest first. */
export const JDK_PROFILES = [17, 21, 25] as const;

/** A JDK release whose behaviour the engine reproduces. */
export type Jdk = (typeof JDK_PROFILES)[number];

export const NEWEST_JDK: Jdk = 25;

/** The profile for a JDK's feature version: its own, else the nearest older one. Undefined before JDK 17. */
export function profileFor(version: number): Jdk | undefined {
  return JDK_PROFILES.filter((profile) => profile <= version).pop();
}
