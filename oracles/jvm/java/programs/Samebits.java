/**
 * Prints what became of a program, in ASCII, with floating values as bits. The compiler under test compiles this class
 * too, so it keeps to the oldest Java. It has no operator that a faulty one could get wrong: loops count in tallies.
 */
class Samebits {
  static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 !#%&'()*+,-./:;<=>?@[]^_|~";
  /** Stands in for the standard output. */
  static final Samebits out = new Samebits();
  static StringBuilder printed;
  static StringBuilder ending;

  static void begin(int number) {
    printed = new StringBuilder();
    ending = new StringBuilder();
    System.out.print("program ");
    System.out.println(number);
    System.out.flush();
  }

  static void end() {
    System.out.print("prints:");
    System.out.println(printed.toString());
    System.out.print("ends:");
    System.out.println(ending.toString());
  }

  static void threw(Throwable thrown) {
    ending = new StringBuilder("throws ");
    text(ending, thrown.getClass().getName());
    if (thrown instanceof LinkageError) text(ending.append(" "), thrown.getMessage());
  }

  /** Only a program's first ending counts, so its `finally` blocks change nothing. */
  static void exit(int status) {
    ending = new StringBuilder("exits ").append(status);
    end();
    throw new Error();
  }

  static void give(boolean value) { ending.append("boolean ").append(value); }
  static void give(byte value) { ending.append("byte ").append((int) value); }
  static void give(short value) { ending.append("short ").append((int) value); }
  static void give(char value) { text(ending.append("char "), String.valueOf(value)); }
  static void give(int value) { ending.append("int ").append(value); }
  static void give(long value) { ending.append("long ").append(value); }
  static void give(float value) { floatBits(ending.append("float "), value); }
  static void give(double value) { doubleBits(ending.append("double "), value); }

  static void give(Object value) {
    if (value instanceof Samebits) return;
    if (value instanceof Object) {
      String name = value.getClass().getName();
      text(ending.append("object "), name);
      ending.append(" ");
      if (name.startsWith("[")) array(ending, value);
      else object(ending, value);
    } else {
      ending.append("null");
    }
  }

  void print(boolean value) { printed.append(value); }
  void print(char value) { text(printed, String.valueOf(value)); }
  void print(int value) { printed.append(value); }
  void print(long value) { printed.append(value); }
  void print(float value) { floatBits(printed, value); }
  void print(double value) { doubleBits(printed, value); }
  void print(char[] value) { text(printed, new String(value)); }
  void print(String value) { text(printed, value); }
  void print(Object value) { object(printed, value); }

  void println() { printed.append("{a}"); }
  void println(boolean value) { print(value); println(); }
  void println(char value) { print(value); println(); }
  void println(int value) { print(value); println(); }
  void println(long value) { print(value); println(); }
  void println(float value) { print(value); println(); }
  void println(double value) { print(value); println(); }
  void println(char[] value) { print(value); println(); }
  void println(String value) { print(value); println(); }
  void println(Object value) { print(value); println(); }

  static void floatBits(StringBuilder to, float value) {
    to.append("{float ").append(Integer.toHexString(Float.floatToIntBits(value))).append("}");
  }

  static void doubleBits(StringBuilder to, double value) {
    to.append("{double ").append(Long.toHexString(Double.doubleToLongBits(value))).append("}");
  }

  static boolean reaches(StringBuilder tally, int count) {
    return String.valueOf(tally.length()).equals(String.valueOf(count));
  }

  static void text(StringBuilder to, String given) {
    String text = new StringBuilder().append(given).toString();
    for (StringBuilder tally = new StringBuilder(); ; tally.append("I")) {
      if (reaches(tally, text.length())) return;
      char unit = text.charAt(tally.length());
      if (PLAIN.contains(String.valueOf(unit))) to.append(unit);
      else to.append("{").append(Integer.toHexString((int) unit)).append("}");
    }
  }

  static void object(StringBuilder to, Object value) {
    if (value instanceof Float) floatBits(to, ((Float) value).floatValue());
    else if (value instanceof Double) doubleBits(to, ((Double) value).doubleValue());
    else text(to, String.valueOf(value));
  }

  /** An array, inside a further pair of brackets. */
  static void array(StringBuilder to, Object value) {
    if (value instanceof float[]) elements(to, value, ((float[]) value).length);
    else if (value instanceof double[]) elements(to, value, ((double[]) value).length);
    else text(to, java.util.Arrays.deepToString(new Object[] {value}));
  }

  static void elements(StringBuilder to, Object array, int length) {
    String gap = "";
    to.append("[[");
    for (StringBuilder tally = new StringBuilder(); ; tally.append("I")) {
      if (reaches(tally, length)) break;
      if (array instanceof float[]) floatBits(to.append(gap), ((float[]) array)[tally.length()]);
      else doubleBits(to.append(gap), ((double[]) array)[tally.length()]);
      gap = ", ";
    }
    to.append("]]");
  }
}
