package samebits.instrument;

import java.math.*;
import java.util.*;
import java.util.regex.Pattern;

/** What instrumented code calls. The last argument is the site's number. No probe throws, or changes an operand. */
public final class Probes {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  /** By the length of the text that was to be parsed. */
  private static final String[] NUMERALS = new String[20];

  static {
    for (int length = 0; length < NUMERALS.length; length++) NUMERALS[length] = "\\d{" + Math.max(1, length) + "}";
  }

  public static void mute() { Log.mute(1); }
  public static void unmute() { Log.mute(-1); }

  public static void reach(int site) {
    if (Log.isListening()) Log.record(Site.all[site], Log.LINE, 0, 0, 0);
  }

  public static void value(int value, int site) { value((double) value, site); }
  public static void value(float value, int site) { value((double) value, site); }

  public static void value(double value, int site) {
    if (Log.wantsValues()) Log.value(Site.all[site], value, 0, null);
  }

  public static void value(long value, int site) {
    if (Log.wantsValues()) Log.value(Site.all[site], value, Measures.restOf(value), null);
  }

  public static void value(Object value, int site) {
    if (!Log.wantsValues()) return;
    // A port has dates and times as text.
    Object measure = Measures.isTime(value) ? value.toString() : Measures.of(value);
    if (measure instanceof String) Log.value(Site.all[site], 0, 0, (String) measure);
    else if (measure != null) Log.value(Site.all[site], doubleOf(measure), restOf(measure), null);
  }

  public static void branch(int value, int site) {
    if (Log.isListening()) Log.record(Site.all[site], Log.BRANCH, Integer.signum(value), 0, 0);
  }

  public static void branch(Object value, int site) { branch(value == null ? 0 : 1, site); }
  public static void branch(Object left, Object right, int site) { branch(left == right ? 0 : 1, site); }

  public static void compare(int value, int site) { compare((double) value, 0.0, site); }
  public static void compare(long value, int site) { compare(value, 0L, site); }
  public static void compare(double value, int site) { compare(value, 0.0, site); }
  public static void compare(int left, int right, int site) { compare((double) left, (double) right, site); }
  public static void compare(float left, float right, int site) { compare((double) left, (double) right, site); }

  public static void compare(double left, double right, int site) {
    if (Log.isListening()) Log.record(Site.all[site], Log.NUMBER, left == right ? 0 : left - right, left, right);
  }

  public static void compare(long left, long right, int site) {
    if (!Log.isListening()) return;
    double gap = (left ^ right) < 0 ? (double) left - (double) right : (double) (left - right);
    Log.record(Site.all[site], Log.NUMBER, gap, left, right, Measures.restOf(left), Measures.restOf(right), null, null);
  }

  /** With zero, or with nothing. */
  public static void compare(Object value, int site) {
    Object measure = Measures.of(value);
    if (measure instanceof String) compare(((String) measure).length(), site);
    else if (measure instanceof BigDecimal) compare(measure, BigDecimal.ZERO, site);
  }

  public static void compare(Object leftValue, Object rightValue, int site) {
    if (!Log.isListening()) return;
    Object left = Measures.of(leftValue), right = Measures.of(rightValue);
    if (left == null || right == null || left.getClass() != right.getClass()) return;
    if (left instanceof Long) compare((long) (Long) left, (long) (Long) right, site);
    else if (left instanceof Double) compare((double) (Double) left, (double) (Double) right, site);
    else if (left instanceof String) text((String) left, (String) right, 0, Math.abs(((String) left).length() - ((String) right).length()), site);
    else {
      BigDecimal a = (BigDecimal) left, b = (BigDecimal) right;
      Log.record(Site.all[site], Log.NUMBER, Measures.approximate(a.subtract(b)), Measures.approximate(a), Measures.approximate(b));
    }
  }

  public static void startsWith(Object text, Object prefix, int site) {
    if (text instanceof String && prefix instanceof String) text((String) text, (String) prefix, 0, 0, site);
  }

  public static void endsWith(Object text, Object suffix, int site) {
    if (!(text instanceof String && suffix instanceof String)) return;
    text((String) text, (String) suffix, ((String) text).length() - ((String) suffix).length(), 0, site);
  }

  /** The gap counts the letters of `part` that are not in `text` at `from`. */
  private static void text(String text, String part, int from, int gap, int site) {
    if (!Log.isListening()) return;
    for (int index = 0, at = from; index < part.length(); index++, at++) {
      if (at < 0 || at >= text.length() || text.charAt(at) != part.charAt(index)) gap++;
    }
    Log.record(Site.all[site], Log.TEXT, gap, 0, 0, 0, 0, text, part);
  }

  /** The branch that follows tells whether it matched. This only names the pattern. */
  public static void match(Object first, Object second, int site) {
    Object text = first instanceof Pattern ? second : first, pattern = first instanceof Pattern ? first.toString() : second;
    if (!Log.isListening() || !(text instanceof String && pattern instanceof String)) return;
    Log.record(Site.all[site], Log.PATTERN, 1, 0, 0, 0, 0, (String) text, (String) pattern);
  }

  public static void digit(int letter, int site) { compare(letter, Math.max('0', Math.min(letter, '9')), site); }
  public static void capital(int letter, int site) { compare(letter, Math.max('A', Math.min(letter, 'Z')), site); }
  public static void small(int letter, int site) { compare(letter, Math.max('a', Math.min(letter, 'z')), site); }

  public static void numeral(Object text, int site) {
    if (text instanceof String) match(text, NUMERALS[Math.min(((String) text).length(), NUMERALS.length - 1)], site);
  }

  public static void select(int value, int number) {
    if (!Log.isListening()) return;
    Site site = Site.all[number];
    int index = Arrays.binarySearch(site.keys, value);
    Log.record(site.arms[index < 0 ? site.keys.length : index], Log.BRANCH, 0, 0, 0);
    Log.record(site, Log.NUMBER, index < 0 ? 1 : 0, value, value);
    if (Log.wantsOffers(site)) for (int key : site.keys) Log.offer(site, key, 0, null);
  }

  public static void select(Object text, int site) { lookUp(Site.all[site].labels, text, site); }

  public static void lookUp(Object table, long key, int site) { lookUp(table, (Object) key, site); }
  public static void lookUp(Object table, double key, int site) { lookUp(table, (Object) key, site); }

  public static void lookUp(Object table, int key, int site) {
    lookUp(table, table instanceof String ? String.valueOf((char) key) : (Object) key, site);
  }

  public static void lookUp(Object table, Object key, int number) {
    Object measure = Log.isListening() ? Measures.of(key) : null;
    if (measure == null) return;
    if (table instanceof String && measure instanceof String) {
      text((String) table, (String) measure, Math.max(0, ((String) table).indexOf((String) measure)), 0, number);
      return;
    }
    Site site = Site.all[number];
    // A view of the JDK's may wrap a user's collection.
    Log.mute(1);
    try {
      Collection<?> keys = Measures.keysOf(table);
      if (keys == null) return;
      int gap = keys.contains(key) ? 0 : 1;
      if (measure instanceof String) Log.record(site, Log.TEXT, gap, 0, 0, 0, 0, (String) measure, (String) measure);
      else Log.record(site, Log.NUMBER, gap, doubleOf(measure), doubleOf(measure), restOf(measure), restOf(measure), null, null);
      if (Log.wantsOffers(site)) for (Object each : keys) offer(site, Measures.of(each));
    } catch (RuntimeException e) {
      // The call that follows will meet it too.
    } finally {
      Log.mute(-1);
    }
  }

  private static void offer(Site site, Object measure) {
    if (measure instanceof String) Log.offer(site, 0, 0, (String) measure);
    else if (measure != null) Log.offer(site, doubleOf(measure), restOf(measure), null);
  }

  private static double doubleOf(Object measure) {
    return measure instanceof BigDecimal ? Measures.approximate((BigDecimal) measure) : ((Number) measure).doubleValue();
  }

  private static double restOf(Object measure) { return measure instanceof Long ? Measures.restOf((Long) measure) : 0; }

  /** Rounding compares what it drops with a half. */
  public static void round(double value, int site) { compare(value - Math.floor(value), 0.5, site); }

  public static void round(Object value, int scale, int site) { round(value, BigDecimal.ONE, scale, site); }

  public static void round(Object dividend, Object divisor, int scale, int site) {
    if (!Log.isListening() || scale < -30 || scale > 30) return;
    Object a = Measures.of(dividend), b = Measures.of(divisor);
    if (!(a instanceof BigDecimal && b instanceof BigDecimal) || ((BigDecimal) b).signum() == 0) return;
    BigDecimal quotient = ((BigDecimal) a).scaleByPowerOfTen(scale);
    if (b != BigDecimal.ONE) quotient = quotient.divide((BigDecimal) b, 12, RoundingMode.DOWN);
    compare(quotient.subtract(quotient.setScale(0, RoundingMode.FLOOR)), HALF, site);
  }
}
