package samebits.instrument;

import java.lang.reflect.Array;
import java.math.*;
import java.time.*;
import java.time.temporal.*;
import java.util.*;

/** Reads the JDK's own objects as numbers, text and lists. It calls nothing that a user's class could override. */
final class Measures {
  private static final int MOST_BITS = 400, LARGEST_SCALE = 120, LARGEST_TABLE = 1024;

  static boolean isOfJdk(Object value) { return value != null && value.getClass().getClassLoader() == null; }

  static boolean isTime(Object value) { return isOfJdk(value) && (value instanceof TemporalAccessor || value instanceof TemporalAmount); }

  /** A Long, a Double, a BigDecimal of modest size or a String; or null. A date counts days, and a time seconds. */
  static Object of(Object value) {
    if (value instanceof String || value instanceof Long || value instanceof Double) return value;
    if (value instanceof Enum) return ((Enum<?>) value).name();
    if (!isOfJdk(value)) return null;
    if (value instanceof BigDecimal) return isModest((BigDecimal) value) ? value : null;
    if (value instanceof BigInteger) return of(new BigDecimal((BigInteger) value));
    if (value instanceof Float) return ((Float) value).doubleValue();
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) return ((Number) value).longValue();
    if (value instanceof Character) return (long) (Character) value;
    if (value instanceof StringBuilder || value instanceof UUID) return value.toString();
    if (value instanceof LocalDate) return ((LocalDate) value).toEpochDay();
    if (value instanceof YearMonth) return ((YearMonth) value).atDay(1).toEpochDay();
    if (value instanceof MonthDay) return ((MonthDay) value).atYear(2000).toEpochDay();
    if (value instanceof Date) return BigDecimal.valueOf(((Date) value).getTime(), 3);
    if (value instanceof LocalTime) return BigDecimal.valueOf(((LocalTime) value).toNanoOfDay(), 9);
    if (value instanceof Duration) return seconds(((Duration) value).getSeconds(), ((Duration) value).getNano());
    if (value instanceof Instant) return seconds(((Instant) value).getEpochSecond(), ((Instant) value).getNano());
    if (value instanceof LocalDateTime) return seconds(((LocalDateTime) value).toEpochSecond(ZoneOffset.UTC), ((LocalDateTime) value).getNano());
    if (value instanceof ZonedDateTime) return of(((ZonedDateTime) value).toInstant());
    if (value instanceof OffsetDateTime) return of(((OffsetDateTime) value).toInstant());
    return null;
  }

  private static boolean isModest(BigDecimal value) {
    return value.scale() >= -LARGEST_SCALE && value.scale() <= LARGEST_SCALE && value.unscaledValue().bitLength() <= MOST_BITS;
  }

  private static BigDecimal seconds(long seconds, int nanos) { return BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9)); }

  /** Quicker than `doubleValue`, which goes through text on some JDKs. */
  static double approximate(BigDecimal value) {
    double unscaled = value.unscaledValue().doubleValue(), power = 1;
    for (int count = Math.abs(value.scale()); count > 0; count--) power *= 10;
    return value.scale() >= 0 ? unscaled / power : unscaled * power;
  }

  /** What a long loses as a double. */
  static double restOf(long value) { return value - (long) (double) value - ((double) value == 0x1p63 ? 1 : 0); }

  /** A map's keys, or the elements of a collection or an array; null if it is none of these, or is huge. */
  static Collection<?> keysOf(Object table) {
    if (table != null && table.getClass().isArray() && Array.getLength(table) <= LARGEST_TABLE) {
      List<Object> elements = new ArrayList<>();
      for (int index = 0; index < Array.getLength(table); index++) elements.add(Array.get(table, index));
      return elements;
    }
    if (!isOfJdk(table)) return null;
    Object keys = table instanceof Map ? ((Map<?, ?>) table).keySet() : table;
    return keys instanceof Collection && ((Collection<?>) keys).size() <= LARGEST_TABLE ? (Collection<?>) keys : null;
  }
}
