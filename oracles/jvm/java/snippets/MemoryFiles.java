package samebits.snippets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Hands class files to their snippets instead of the disk, and remembers what the JDK's packages hold. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<List<Object>, Iterable<JavaFileObject>> listings = new HashMap<>();

  MemoryFiles(StandardJavaFileManager files) {
    super(files);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
    if (location == StandardLocation.CLASS_PATH && !packageName.equals(Answering.class.getPackageName())) {
      return List.of();
    }
    List<Object> key = List.of(location, packageName, Set.copyOf(kinds), recurse);
    if (!listings.containsKey(key)) listings.put(key, super.list(location, packageName, kinds, recurse));
    return listings.get(key);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject source) {
    return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            ((Unit) source).snippet.classes.put(className, toByteArray());
          }
        };
      }
    };
  }
}
