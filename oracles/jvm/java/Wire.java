import java.lang.reflect.Array;
import java.math.*;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.TimeUnit;

/** Tagged values, as the modules of values/types have them. */
final class Wire {
  /** An argument whose making can throw, and so waits until its case is run. */
  private interface Deferred {
    Object make() throws Throwable;
  }

  /** In a sequence of calls: the `nth` object that an earlier call returned, or that call's result. */
  static final class Link {
    final int step, nth;

    Link(int step, int nth) {
      this.step = step;
      this.nth = nth;
    }
  }

  /** Every call but the first has a slot for the receiver. */
  private static Object replay(int[] operations, Object[][] args) throws Throwable {
    Object made = Operations.groupOf(operations[0]).call(operations[0], resolve(args[0]));
    for (int step = 1; step < operations.length; step++) {
      args[step][0] = made;
      try {
        Operations.groupOf(operations[step]).call(operations[step], resolve(args[step]));
      } catch (Exception refused) {
        // The object lives on after a refused call, and that is worth testing.
      }
    }
    return made;
  }

  static Object[] resolve(Object[] args) throws Throwable {
    for (int i = 0; i < args.length; i++) {
      if (args[i] instanceof Deferred) args[i] = ((Deferred) args[i]).make();
      else if (args[i] instanceof Object[]) resolve((Object[]) args[i]);
    }
    return args;
  }

  static Object read(ByteBuffer in) {
    switch (in.get()) {
      case Tag.BOOLEAN: return in.getInt() != 0;
      case Tag.BYTE: return (byte) in.getInt();
      case Tag.SHORT: return (short) in.getInt();
      case Tag.CHAR: return (char) in.getInt();
      case Tag.INT: return in.getInt();
      case Tag.LONG: return in.getLong();
      case Tag.FLOAT: return in.getFloat();
      case Tag.DOUBLE: return in.getDouble();
      case Tag.STRING: return readText(in);
      case Tag.BIGINTEGER: return readBigInteger(in);
      case Tag.BIGDECIMAL: return readBigDecimal(in);
      case Tag.MATHCONTEXT: return new MathContext(in.getInt(), RoundingMode.valueOf(readText(in)));
      case Tag.ROUNDINGMODE: return RoundingMode.valueOf(readText(in));
      case Tag.TIMEUNIT: return TimeUnit.valueOf(readText(in));
      case Tag.LOCALE: return Locale.forLanguageTag(readText(in));
      case Tag.CURRENCY: return currency(readText(in));
      case Tag.ARRAY: return readArray(in);
      case Tag.LIST: return readList(in);
      case Tag.RECIPE: return readRecipe(in);
      case Tag.LINK: return new Link(in.getInt(), in.getInt());
      default: return null;
    }
  }

  private static Deferred currency(String code) {
    return () -> Currency.getInstance(code);
  }

  static String readText(ByteBuffer in) {
    int count = in.getInt();
    if (count >= 0) return new String(readBytes(in, count), StandardCharsets.ISO_8859_1);
    char[] units = new char[~count];
    for (int i = 0; i < units.length; i++) units[i] = in.getChar();
    return new String(units);
  }

  private static byte[] readBytes(ByteBuffer in, int count) {
    byte[] bytes = new byte[count];
    in.get(bytes);
    return bytes;
  }

  private static BigInteger readBigInteger(ByteBuffer in) {
    int count = in.getInt();
    if (count == 0) return BigInteger.valueOf(in.getLong());
    return new BigInteger(count < 0 ? -1 : 1, readBytes(in, count < 0 ? ~count : count));
  }

  /** Made as its reproducer makes it: one that fits a long holds no BigInteger, and takes other paths in the JDK. */
  private static BigDecimal readBigDecimal(ByteBuffer in) {
    if (in.getInt(in.position()) != 0) return new BigDecimal(readBigInteger(in), in.getInt());
    in.getInt();
    return BigDecimal.valueOf(in.getLong(), in.getInt());
  }

  /** By tag. */
  private static final List<Class<?>> ELEMENTS =
      Arrays.asList(boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class, String.class);

  private static Object readArray(ByteBuffer in) {
    byte element = in.get();
    Object array = Array.newInstance(element == Tag.OBJECT ? Object.class : ELEMENTS.get(element), in.getInt());
    for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, read(in));
    return array;
  }

  private static List<Object> readList(ByteBuffer in) {
    List<Object> list = new ArrayList<>();
    for (int item : (int[]) readArray(in)) list.add(item);
    return list;
  }

  private static Deferred readRecipe(ByteBuffer in) {
    int[] operations = new int[in.getInt()];
    Object[][] args = new Object[operations.length][];
    for (int step = 0; step < operations.length; step++) {
      operations[step] = in.getInt();
      int first = step == 0 ? 0 : 1;
      args[step] = new Object[first + in.getInt()];
      for (int i = first; i < args[step].length; i++) args[step][i] = read(in);
    }
    return () -> replay(operations, args);
  }

  static void write(Pipe pipe, Object value) {
    ByteBuffer out = pipe.room(16);
    if (value == null) out.put(Tag.NULL);
    else if (value instanceof String) writeTagged(pipe, Tag.STRING, (String) value);
    else if (value instanceof BigDecimal) {
      BigDecimal number = (BigDecimal) value;
      out.put(Tag.BIGDECIMAL);
      writeBigInteger(pipe, number.unscaledValue());
      pipe.room(4).putInt(number.scale());
    } else if (value instanceof BigInteger) {
      out.put(Tag.BIGINTEGER);
      writeBigInteger(pipe, (BigInteger) value);
    } else if (value instanceof MathContext) {
      MathContext context = (MathContext) value;
      out.put(Tag.MATHCONTEXT).putInt(context.getPrecision());
      writeText(pipe, context.getRoundingMode().name());
    } else if (value instanceof Integer) out.put(Tag.INT).putInt((Integer) value);
    else if (value instanceof Long) out.put(Tag.LONG).putLong((Long) value);
    else if (value instanceof Double) out.put(Tag.DOUBLE).putDouble((Double) value);
    else if (value instanceof Float) out.put(Tag.FLOAT).putFloat((Float) value);
    else if (value instanceof Short) out.put(Tag.SHORT).putInt((Short) value);
    else if (value instanceof Byte) out.put(Tag.BYTE).putInt((Byte) value);
    else if (value instanceof Character) out.put(Tag.CHAR).putInt((Character) value);
    else if (value instanceof Boolean) out.put(Tag.BOOLEAN).putInt((Boolean) value ? 1 : 0);
    else if (value instanceof RoundingMode) writeTagged(pipe, Tag.ROUNDINGMODE, ((RoundingMode) value).name());
    else if (value instanceof TimeUnit) writeTagged(pipe, Tag.TIMEUNIT, ((TimeUnit) value).name());
    else if (value instanceof Locale) writeTagged(pipe, Tag.LOCALE, ((Locale) value).toLanguageTag());
    else if (value instanceof Currency) writeTagged(pipe, Tag.CURRENCY, ((Currency) value).getCurrencyCode());
    else if (value instanceof List<?>) writeItems(pipe, Tag.LIST, Tag.INT, ((List<?>) value).toArray());
    else if (value.getClass().isArray()) {
      int element = ELEMENTS.indexOf(value.getClass().getComponentType());
      writeItems(pipe, Tag.ARRAY, element < 0 ? Tag.OBJECT : (byte) element, value);
    } else write(pipe, Probes.of(value));
  }

  private static void writeTagged(Pipe pipe, byte tag, String text) {
    pipe.room(1).put(tag);
    writeText(pipe, text);
  }

  private static void writeItems(Pipe pipe, byte tag, byte element, Object array) {
    pipe.room(6).put(tag).put(element).putInt(Array.getLength(array));
    for (int i = 0; i < Array.getLength(array); i++) write(pipe, Array.get(array, i));
  }

  static void writeText(Pipe pipe, String text) {
    int length = text.length(), seen = 0;
    for (int i = 0; i < length; i++) seen |= text.charAt(i);
    ByteBuffer out = pipe.room(4 + length * 2).putInt(seen > 0xff ? ~length : length);
    if (seen <= 0xff) out.put(text.getBytes(StandardCharsets.ISO_8859_1));
    else for (int i = 0; i < length; i++) out.putChar(text.charAt(i));
  }

  private static void writeBigInteger(Pipe pipe, BigInteger number) {
    if (number.bitLength() < 64) {
      pipe.room(12).putInt(0).putLong(number.longValue());
      return;
    }
    byte[] magnitude = number.abs().toByteArray();
    pipe.room(4 + magnitude.length).putInt(number.signum() < 0 ? ~magnitude.length : magnitude.length).put(magnitude);
  }
}
