import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.*;

/** One request's columns, and the response as it is built. */
final class Batch {
  // Indexes into FAILURE_KINDS of values/model/failure.ts.
  private static final byte THROWS = 0, CRASH = 2, UNSUPPORTED = 4;
  private static final byte[] ZEROS = new byte[4096];

  final int operation;
  final int size;
  final byte resultTag;
  /** Of a user's own method; null for an operation of the catalogue. */
  final String definition;
  private final Pipe pipe;
  private final ByteBuffer in;
  private final ByteBuffer out;
  private final byte[] tags;
  private final int[] starts;
  private final Object[][] objects;
  private final int results;
  private final List<Throwable> failures = new ArrayList<>();
  private short[] failureCodes;

  Batch(ByteBuffer in, Pipe pipe) {
    this.in = in;
    this.pipe = pipe;
    operation = in.getInt();
    size = in.getInt();
    tags = new byte[in.get()];
    resultTag = in.get();
    in.get(tags);
    definition = operation < 0 ? Wire.readText(in) : null;
    starts = new int[tags.length];
    objects = new Object[tags.length][];
    for (int column = 0; column < tags.length; column++) readColumn(column);

    pipe.begin();
    int resultBytes = size * width(resultTag);
    out = pipe.room(resultBytes);
    results = out.position();
    for (int left = resultBytes; left > 0; left -= ZEROS.length) out.put(ZEROS, 0, Math.min(left, ZEROS.length));
  }

  private void readColumn(int column) {
    starts[column] = in.position();
    in.position(in.position() + size * width(tags[column]));
    if (tags[column] != Tag.OBJECT) return;
    objects[column] = new Object[size];
    for (int row = 0; row < size; row++) objects[column][row] = Wire.read(in);
  }

  private static int width(byte tag) {
    switch (tag) {
      case Tag.BOOLEAN: case Tag.BYTE: return 1;
      case Tag.SHORT: case Tag.CHAR: return 2;
      case Tag.INT: case Tag.FLOAT: return 4;
      case Tag.LONG: case Tag.DOUBLE: return 8;
      default: return 0;
    }
  }

  boolean booleanAt(int column, int row) { return byteAt(column, row) != 0; }
  byte byteAt(int column, int row) { return in.get(starts[column] + row); }
  short shortAt(int column, int row) { return in.getShort(starts[column] + row * 2); }
  char charAt(int column, int row) { return in.getChar(starts[column] + row * 2); }
  int intAt(int column, int row) { return in.getInt(starts[column] + row * 4); }
  long longAt(int column, int row) { return in.getLong(starts[column] + row * 8); }
  float floatAt(int column, int row) { return in.getFloat(starts[column] + row * 4); }
  double doubleAt(int column, int row) { return in.getDouble(starts[column] + row * 8); }

  void putBoolean(int row, boolean value) { putByte(row, (byte) (value ? 1 : 0)); }
  void putByte(int row, byte value) { out.put(results + row, value); }
  void putShort(int row, short value) { out.putShort(results + row * 2, value); }
  void putChar(int row, char value) { out.putChar(results + row * 2, value); }
  void putInt(int row, int value) { out.putInt(results + row * 4, value); }
  void putLong(int row, long value) { out.putLong(results + row * 8, value); }
  void putFloat(int row, float value) { out.putFloat(results + row * 4, value); }
  void putDouble(int row, double value) { out.putDouble(results + row * 8, value); }

  Object[] arguments(int row) {
    Object[] args = new Object[tags.length];
    for (int column = 0; column < args.length; column++) args[column] = boxedAt(column, row);
    return args;
  }

  private Object boxedAt(int column, int row) {
    switch (tags[column]) {
      case Tag.BOOLEAN: return booleanAt(column, row);
      case Tag.BYTE: return byteAt(column, row);
      case Tag.SHORT: return shortAt(column, row);
      case Tag.CHAR: return charAt(column, row);
      case Tag.INT: return intAt(column, row);
      case Tag.LONG: return longAt(column, row);
      case Tag.FLOAT: return floatAt(column, row);
      case Tag.DOUBLE: return doubleAt(column, row);
      default: return objects[column][row];
    }
  }

  /** Rows are put in order. A failed row's value is null. */
  void put(int row, Object value) {
    if (resultTag == Tag.OBJECT) Wire.write(pipe, value);
    else if (value instanceof Integer) putInt(row, (Integer) value);
    else if (value instanceof Long) putLong(row, (Long) value);
    else if (value instanceof Double) putDouble(row, (Double) value);
    else if (value instanceof Float) putFloat(row, (Float) value);
    else if (value instanceof Boolean) putBoolean(row, (Boolean) value);
    else if (value instanceof Short) putShort(row, (Short) value);
    else if (value instanceof Byte) putByte(row, (Byte) value);
    else if (value instanceof Character) putChar(row, (Character) value);
  }

  void fail(int row, Throwable thrown) {
    if (failureCodes == null) failureCodes = new short[size];
    int index = 0;
    while (index < failures.size() && !areAlike(failures.get(index), thrown)) index++;
    if (index == failures.size()) failures.add(thrown);
    failureCodes[row] = (short) (index + 1);
  }

  /** The column of results, once every row has been answered. */
  ByteBuffer results() {
    ByteBuffer column = pipe.room(0).duplicate();
    column.flip().position(results);
    return column.slice().order(out.order());
  }

  boolean hasFailures() { return failureCodes != null; }
  boolean hasCrashed() { return failures.stream().anyMatch(thrown -> kindOf(thrown) != THROWS); }
  Throwable failureAt(int row) { return failureCodes[row] == 0 ? null : failures.get(failureCodes[row] - 1); }

  /** Running out of memory or stack, or a class that cannot load, says nothing of what the method computes. */
  static byte kindOf(Throwable thrown) {
    if (thrown instanceof Operations.Unsupported) return UNSUPPORTED;
    return thrown instanceof VirtualMachineError || thrown instanceof LinkageError ? CRASH : THROWS;
  }

  static String nameOf(Throwable thrown) {
    return thrown instanceof Operations.Unsupported ? thrown.getMessage() : thrown.getClass().getSimpleName();
  }

  private static boolean areAlike(Throwable a, Throwable b) {
    return a.getClass() == b.getClass() && (kindOf(a) != UNSUPPORTED || nameOf(a).equals(nameOf(b)));
  }

  void send() throws IOException {
    pipe.room(4).putInt(failures.size());
    for (Throwable thrown : failures) {
      pipe.room(1).put(kindOf(thrown));
      Wire.writeText(pipe, nameOf(thrown));
      // HotSpot drops an exception's message once the code is hot, so it would make runs differ.
      Wire.writeText(pipe, kindOf(thrown) == CRASH ? Objects.toString(thrown.getMessage(), "") : "");
    }
    if (failureCodes != null) {
      ByteBuffer response = pipe.room(size * 2);
      response.asShortBuffer().put(failureCodes);
      response.position(response.position() + size * 2);
    }
    pipe.send();
  }
}
