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

  private record CurrencyCode(String code) implements Deferred {
    public Object make() {
      return Currency.getInstance(code);
    }
  }

  /** Every call but the first has a slot for the receiver. */
  private record Recipe(int[] operations, Object[][] args) implements Deferred {
    public Object make() throws Throwable {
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
  }

  static Object[] resolve(Object[] args) throws Throwable {
    for (int i = 0; i < args.length; i++) {
      if (args[i] instanceof Deferred deferred) args[i] = deferred.make();
      else if (args[i] instanceof Object[] items) resolve(items);
    }
    return args;
  }

  static Object read(ByteBuffer in) {
    return switch (in.get()) {
      case Tag.BOOLEAN -> in.getInt() != 0;
      case Tag.BYTE -> (byte) in.getInt();
      case Tag.SHORT -> (short) in.getInt();
      case Tag.CHAR -> (char) in.getInt();
      case Tag.INT -> in.getInt();
      case Tag.LONG -> in.getLong();
      case Tag.FLOAT -> in.getFloat();
      case Tag.DOUBLE -> in.getDouble();
      case Tag.STRING -> readText(in);
      case Tag.BIGINTEGER -> readBigInteger(in);
      case Tag.BIGDECIMAL -> readBigDecimal(in);
      case Tag.MATHCONTEXT -> new MathContext(in.getInt(), RoundingMode.valueOf(readText(in)));
      case Tag.ROUNDINGMODE -> RoundingMode.valueOf(readText(in));
      case Tag.TIMEUNIT -> TimeUnit.valueOf(readText(in));
      case Tag.LOCALE -> Locale.forLanguageTag(readText(in));
      case Tag.CURRENCY -> new CurrencyCode(readText(in));
      case Tag.ARRAY -> readArray(in);
      case Tag.LIST -> readList(in);
      case Tag.RECIPE -> readRecipe(in);
      default -> null;
    };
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
      List.of(boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class, String.class);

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

  private static Recipe readRecipe(ByteBuffer in) {
    int[] operations = new int[in.getInt()];
    Object[][] args = new Object[operations.length][];
    for (int step = 0; step < operations.length; step++) {
      operations[step] = in.getInt();
      int first = step == 0 ? 0 : 1;
      args[step] = new Object[first + in.getInt()];
      for (int i = first; i < args[step].length; i++) args[step][i] = read(in);
    }
    return new Recipe(operations, args);
  }

  static void write(Pipe pipe, Object value) {
    ByteBuffer out = pipe.room(16);
    if (value == null) out.put(Tag.NULL);
    else if (value instanceof String text) writeTagged(pipe, Tag.STRING, text);
    else if (value instanceof BigDecimal number) {
      out.put(Tag.BIGDECIMAL);
      writeBigInteger(pipe, number.unscaledValue());
      pipe.room(4).putInt(number.scale());
    } else if (value instanceof BigInteger number) {
      out.put(Tag.BIGINTEGER);
      writeBigInteger(pipe, number);
    } else if (value instanceof MathContext context) {
      out.put(Tag.MATHCONTEXT).putInt(context.getPrecision());
      writeText(pipe, context.getRoundingMode().name());
    } else if (value instanceof Integer number) out.put(Tag.INT).putInt(number);
    else if (value instanceof Long number) out.put(Tag.LONG).putLong(number);
    else if (value instanceof Double number) out.put(Tag.DOUBLE).putDouble(number);
    else if (value instanceof Float number) out.put(Tag.FLOAT).putFloat(number);
    else if (value instanceof Short number) out.put(Tag.SHORT).putInt(number);
    else if (value instanceof Byte number) out.put(Tag.BYTE).putInt(number);
    else if (value instanceof Character unit) out.put(Tag.CHAR).putInt(unit);
    else if (value instanceof Boolean truth) out.put(Tag.BOOLEAN).putInt(truth ? 1 : 0);
    else if (value instanceof RoundingMode mode) writeTagged(pipe, Tag.ROUNDINGMODE, mode.name());
    else if (value instanceof TimeUnit unit) writeTagged(pipe, Tag.TIMEUNIT, unit.name());
    else if (value instanceof Locale locale) writeTagged(pipe, Tag.LOCALE, locale.toLanguageTag());
    else if (value instanceof Currency currency) writeTagged(pipe, Tag.CURRENCY, currency.getCurrencyCode());
    else if (value instanceof List<?> list) writeItems(pipe, Tag.LIST, Tag.INT, list.toArray());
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
