import java.io.File;
import java.util.Arrays;
import org.codehaus.janino.ClassLoaderIClassLoader;
import org.codehaus.janino.Compiler;
import org.codehaus.janino.IClassLoader;
import org.codehaus.janino.util.resource.DirectoryResourceCreator;
import org.codehaus.janino.util.resource.DirectoryResourceFinder;
import org.codehaus.janino.util.resource.ResourceFinder;

/**
 * Janino 2.7 as a command: the folder for classes, then the sources. Its own command cannot read JDK 8's class files,
 * and stops at the first faulty source.
 */
public class JaninoCommand {
  static final IClassLoader LIBRARY = new ClassLoaderIClassLoader(ClassLoader.getSystemClassLoader());

  public static void main(String[] args) {
    File out = new File(args[0]);
    File[] sources = Arrays.stream(args).skip(1).map(File::new).toArray(File[]::new);
    if (compile(out, sources) == null) return;
    for (File source : sources) {
      Throwable error = source.getName().equals("Main.java") ? null : compile(out, source);
      if (error == null) continue;
      String message = String.valueOf(error.getMessage());
      System.err.println(message.contains(source.getName()) ? message : source + ":1: error: " + error);
    }
    System.exit(1);
  }

  static Throwable compile(File out, File... sources) {
    ResourceFinder others = new DirectoryResourceFinder(sources[0].getParentFile());
    try {
      new Compiler(others, LIBRARY, ResourceFinder.EMPTY_RESOURCE_FINDER, new DirectoryResourceCreator(out), "UTF-8",
              false, false, false, false, null)
          .compile(sources);
      return null;
    } catch (Throwable error) {
      return error;
    }
  }
}
