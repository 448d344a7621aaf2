package samebits;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Starts the oracle in a JVM whose classpath is the user's, as it is under plain `java`. The oracle's classes get a
 * loader of their own, so neither side's names can hide the other's.
 */
public final class Launcher {
  /** The arguments: the oracle's folder and, for a classpath that cannot be the JVM's own, a file that lists it. */
  public static void main(String[] args) throws Exception {
    ClassLoader application = ClassLoader.getSystemClassLoader();
    if (args.length > 1) {
      URL[] classpath = urlsOf(Files.readAllLines(Paths.get(args[1])));
      String strict = System.getProperty("samebits.strictMath");
      Thread.currentThread().setContextClassLoader(strict == null
          ? new URLClassLoader(classpath, application)
          : new StrictMathLoader(classpath, application, Arrays.asList(strict.split(","))));
    }
    ClassLoader oracle = new URLClassLoader(urlsOf(Collections.singletonList(args[0])), application.getParent());
    oracle.loadClass("Oracle").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
  }

  private static URL[] urlsOf(List<String> classpath) throws Exception {
    URL[] urls = new URL[classpath.size()];
    for (int i = 0; i < urls.length; i++) urls[i] = new File(classpath.get(i)).toURI().toURL();
    return urls;
  }
}
