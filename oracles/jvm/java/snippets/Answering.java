package samebits.snippets;

import java.io.PrintStream;
import java.util.Arrays;

/** What compiled snippets call. javac's choice among the overloads gives the last expression's static type. */
public class Answering {
  protected Answering() {}

  protected static void $answer(boolean value) {
    answer("boolean " + value);
  }

  protected static void $answer(byte value) {
    answer("byte " + value);
  }

  protected static void $answer(short value) {
    answer("short " + value);
  }

  protected static void $answer(char value) {
    answer("char " + value);
  }

  protected static void $answer(int value) {
    answer("int " + value);
  }

  protected static void $answer(long value) {
    answer("long " + value);
  }

  protected static void $answer(float value) {
    answer("float " + value);
  }

  protected static void $answer(double value) {
    answer("double " + value);
  }

  protected static void $answer(Object value) {
    answer(value == null ? "null" : value.getClass().getSimpleName() + " " + textOf(value));
  }

  /** `System.out.printf(...)` returns its stream, which nobody means as the answer. */
  protected static void $answer(PrintStream stream) {}

  /** Stands in for `System.exit`. */
  public static void $exit(int status) {
    Execution.current().stop(Verdict.of("exits " + status, ""));
  }

  private static String textOf(Object value) {
    if (!value.getClass().isArray()) return value.toString();
    String nested = Arrays.deepToString(new Object[] {value});
    return nested.substring(1, nested.length() - 1);
  }

  private static void answer(String text) {
    Execution.current().answer(text);
  }
}
