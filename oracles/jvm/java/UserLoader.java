/** Where the user's classes come from. Each classpath has a JVM of its own, which launcher/Launcher.java sets up. */
final class UserLoader {
  private static final ClassLoader PLAIN = Thread.currentThread().getContextClassLoader();
  private static final ClassLoader LOADER = Probing.IS_ON ? Probing.inPlaceOf(PLAIN) : PLAIN;

  static ClassLoader get() {
    return LOADER;
  }
}
