/** Prints the JDK's version, then each code point that has a numeric value, with that value and its decimal digit. */
public class Digits {
  public static void main(String[] args) {
    System.out.println(Runtime.version().feature());
    for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
      int value = Character.getNumericValue(codePoint);
      if (value != -1) System.out.println(codePoint + " " + value + " " + Character.digit(codePoint, 10));
    }
  }
}
