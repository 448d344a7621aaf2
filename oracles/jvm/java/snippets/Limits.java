package samebits.snippets;

/** What one snippet may use. Its memory is limited by the JVM's own `-Xmx`. */
public record Limits(long milliseconds, long stackBytes, long length, long nesting) {
  public static Limits fromProperties() {
    return new Limits(limit("milliseconds"), limit("stackBytes"), limit("length"), limit("nesting"));
  }

  private static long limit(String name) {
    return Long.getLong("samebits." + name);
  }
}
