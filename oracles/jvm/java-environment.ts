const DISTURBING = /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JDK_JAVAC_OPTIONS|CLASSPATH)$/i;

/** execa's options for a JDK's program that the user's settings cannot disturb. */
export function javaEnvironment(): { env: Record<string, string | undefined>; extendEnv: false } {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !DISTURBING.test(name)));
  // In the C locale, Java on Linux cannot open a path that has a letter outside ASCII.
  if (process.platform === 'linux') env.LC_ALL = 'C.UTF-8';
  // glibc would keep a heap for each of the JVM's compiler threads, at its largest.
  env.MALLOC_ARENA_MAX ??= '2';
  return { env, extendEnv: false };
}
