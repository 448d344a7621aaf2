package samebits.snippets;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Loads a batch's classes, with their calls of `System.exit` pointed at `Answering.$exit`. JDK 24 and later have no
 * security manager that could stop an exit.
 */
final class SnippetLoader extends ClassLoader {
  // The constant pool: JVMS 4.4.
  private static final int POOL_COUNT_AT = 8;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int NAME_AND_TYPE = 12;
  private static final int[] SIZE_BY_TAG = {0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3};

  private final Map<String, byte[]> classes = new HashMap<>();

  SnippetLoader(List<Snippet> snippets) {
    super(SnippetLoader.class.getClassLoader());
    for (Snippet snippet : snippets) classes.putAll(snippet.classes);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!classes.containsKey(name)) return super.loadClass(name, resolve);
    synchronized (this) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) return loaded;
      try {
        byte[] bytes = withoutExit(classes.get(name));
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException unwritable) {
        throw new ClassNotFoundException(name, unwritable);
      }
    }
  }

  private static byte[] withoutExit(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int[] entries = locateEntries(file);
    for (int at : entries) {
      if (at == entries[0] || at == 0 || bytes[at] != METHOD) continue;
      int owner = entries[file.getChar(at + 1)];
      int signature = entries[file.getChar(at + 3)];
      if (nameOf(file, entries, owner).equals("java/lang/System") && nameOf(file, entries, signature).equals("exit")) {
        return redirect(file, entries, at, file.getChar(signature + 3));
      }
    }
    return bytes;
  }

  /** Each entry's offset, by its index. Index 0 names no entry, and holds the pool's end. */
  private static int[] locateEntries(ByteBuffer file) {
    int[] entries = new int[file.getChar(POOL_COUNT_AT)];
    int at = POOL_COUNT_AT + 2;
    for (int index = 1; index < entries.length; index++) {
      entries[index] = at;
      int tag = file.get(at);
      at += SIZE_BY_TAG[tag] + (tag == UTF8 ? file.getChar(at + 1) : 0);
      if (tag == LONG || tag == DOUBLE) index++;
    }
    entries[0] = at;
    return entries;
  }

  private static String nameOf(ByteBuffer file, int[] entries, int at) {
    int text = entries[file.getChar(at + 1)];
    return new String(file.array(), text + 3, file.getChar(text + 1), StandardCharsets.UTF_8);
  }

  /** Adds the stand-in's class and name to the end of the pool, and points the method's entry at them. */
  private static byte[] redirect(ByteBuffer file, int[] entries, int method, int descriptor) throws IOException {
    int added = entries.length;
    file.putChar(method + 1, (char) (added + 1)).putChar(method + 3, (char) (added + 3));
    file.putChar(POOL_COUNT_AT, (char) (added + 4));
    ByteArrayOutputStream patched = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(patched);
    out.write(file.array(), 0, entries[0]);
    out.write(UTF8);
    out.writeUTF(Answering.class.getName().replace('.', '/'));
    out.write(CLASS);
    out.writeShort(added);
    out.write(UTF8);
    out.writeUTF("$exit");
    out.write(NAME_AND_TYPE);
    out.writeShort(added + 2);
    out.writeShort(descriptor);
    out.write(file.array(), entries[0], file.capacity() - entries[0]);
    return patched.toByteArray();
  }
}
