package samebits.instrument;

import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

/** A class file's constants (JVMS 4.4). New ones go at the end, so that the old keep their numbers. */
final class ConstantPool {
  private static final int UTF8 = 1, INTEGER = 3, FLOAT = 4, LONG = 5, DOUBLE = 6, CLASS = 7, STRING = 8, METHOD = 10;
  private static final int INTERFACE_METHOD = 11, NAME_AND_TYPE = 12, HANDLE = 15;
  /** The bytes that follow each tag. */
  private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

  private final ByteBuffer file;
  private final int[] starts;
  private final int end;
  private final Bytes added = new Bytes();
  private final Map<String, Integer> addedIndexes = new HashMap<>();

  /** Reads from the buffer's position, and leaves it after the pool. */
  ConstantPool(ByteBuffer file) {
    this.file = file;
    starts = new int[Bytes.u2(file)];
    for (int index = 1; index < starts.length; index++) {
      int tag = file.get();
      starts[index] = file.position();
      file.position(starts[index] + SIZES[tag] + (tag == UTF8 ? file.getChar(starts[index]) : 0));
      if (tag == LONG || tag == DOUBLE) index++;
    }
    end = file.position();
  }

  private int tagOf(int index) { return starts[index] == 0 ? 0 : file.get(starts[index] - 1); }

  /** The entry's first or second 16-bit field. */
  int field(int index, int which) { return file.getChar(starts[index] + 2 * which); }

  String text(int index) {
    try {
      return new DataInputStream(new ByteArrayInputStream(file.array(), starts[index], end)).readUTF();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String className(int index) { return index == 0 ? null : text(field(index, 0)); }

  Member member(int index) {
    int nameAndType = field(index, 1);
    return new Member(className(field(index, 0)), text(field(nameAndType, 0)), text(field(nameAndType, 1)));
  }

  /** A number, a string, or the method of a method handle; otherwise null. */
  Object value(int index) {
    switch (tagOf(index)) {
      case INTEGER: return file.getInt(starts[index]);
      case FLOAT: return file.getFloat(starts[index]);
      case LONG: return file.getLong(starts[index]);
      case DOUBLE: return file.getDouble(starts[index]);
      case STRING: return text(field(index, 0));
      case HANDLE:
        int target = file.getChar(starts[index] + 1);
        return tagOf(target) == METHOD || tagOf(target) == INTERFACE_METHOD ? member(target) : null;
      default: return null;
    }
  }

  List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (int index = 1; index < starts.length; index++) if (tagOf(index) == STRING) strings.add((String) value(index));
    return strings;
  }

  int addInteger(int value) { return add(new Bytes().u1(INTEGER).u4(value)); }

  int addMethod(Member method) {
    int owner = add(new Bytes().u1(CLASS).u2(addAscii(method.owner)));
    int nameAndType = add(new Bytes().u1(NAME_AND_TYPE).u2(addAscii(method.name)).u2(addAscii(method.descriptor)));
    return add(new Bytes().u1(METHOD).u2(owner).u2(nameAndType));
  }

  private int addAscii(String text) {
    Bytes entry = new Bytes().u1(UTF8).u2(text.length());
    for (char letter : text.toCharArray()) entry.u1(letter);
    return add(entry);
  }

  private int add(Bytes entry) {
    String key = new String(entry.toByteArray(), java.nio.charset.StandardCharsets.ISO_8859_1);
    if (!addedIndexes.containsKey(key)) {
      if (starts.length + addedIndexes.size() >= 0xffff) throw new TooLarge();
      addedIndexes.put(key, starts.length + addedIndexes.size());
      added.all(entry.toByteArray());
    }
    return addedIndexes.get(key);
  }

  /** Writes the file's head and the pool, and gives the place in the old file at which to go on. */
  int writeTo(Bytes out) {
    out.part(file.array(), 0, 8).u2(starts.length + addedIndexes.size()).part(file.array(), 10, end).all(added.toByteArray());
    return end;
  }
}
