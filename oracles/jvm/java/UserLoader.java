/** Where the user's classes come from. Each classpath has a JVM of its own, which launcher/Launcher.java sets up. */
final class UserLoader {
  private static final ClassLoader LOADER = Thread.currentThread().getContextClassLoader();

  static ClassLoader get() {
    return LOADER;
  }
}
