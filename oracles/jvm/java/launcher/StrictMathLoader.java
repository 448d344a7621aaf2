package samebits;

import java.io.*;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Loads classes so that their calls of some of Math's functions go to StrictMath. Only constants change (JVMS 4.4). */
final class StrictMathLoader extends URLClassLoader {
  private static final int UTF8 = 1, LONG = 5, DOUBLE = 6, CLASS = 7, METHOD = 10, POOL_START = 10;
  /** The bytes that follow each tag, in the class files of JDK 8. */
  private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 0, 4};

  private final List<String> functions;

  StrictMathLoader(URL[] classpath, ClassLoader parent, List<String> functions) {
    super(classpath, parent);
    this.functions = functions;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    URL place = findResource(name.replace('.', '/') + ".class");
    if (place == null) throw new ClassNotFoundException(name);
    try (InputStream in = place.openStream()) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      byte[] chunk = new byte[8192];
      for (int count; (count = in.read(chunk)) > 0; ) file.write(chunk, 0, count);
      byte[] redirected = redirect(ByteBuffer.wrap(file.toByteArray()));
      return defineClass(name, redirected, 0, redirected.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private byte[] redirect(ByteBuffer file) throws IOException {
    int[] starts = new int[file.getChar(POOL_START - 2)];
    int end = POOL_START;
    for (int index = 1; index < starts.length; index++) {
      int tag = file.get(end);
      starts[index] = end + 1;
      end += 1 + SIZES[tag] + (tag == UTF8 ? file.getChar(end + 1) : 0);
      if (tag == LONG || tag == DOUBLE) index++;
    }
    // Two constants are added: StrictMath's name, then its class.
    for (int start : starts) {
      if (start == 0 || file.get(start - 1) != METHOD) continue;
      boolean isMaths = nameOf(file, starts, file.getChar(start)).equals("java/lang/Math");
      if (isMaths && functions.contains(nameOf(file, starts, file.getChar(start + 2)))) {
        file.putChar(start, (char) (starts.length + 1));
      }
    }
    file.putChar(POOL_START - 2, (char) (starts.length + 2));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(file.array(), 0, end);
    out.writeByte(UTF8);
    out.writeUTF("java/lang/StrictMath");
    out.writeByte(CLASS);
    out.writeChar(starts.length);
    out.write(file.array(), end, file.limit() - end);
    return bytes.toByteArray();
  }

  /** Of a class, or of a name and type. */
  private static String nameOf(ByteBuffer file, int[] starts, int index) {
    int text = starts[file.getChar(starts[index])];
    return new String(file.array(), text + 2, file.getChar(text), StandardCharsets.UTF_8);
  }
}
