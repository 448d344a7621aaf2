package samebits.instrument;

import java.lang.reflect.*;
import java.math.BigDecimal;
import java.util.*;
import java.util.regex.Pattern;

/** The values that some methods name, and those in the static tables that they read, as text. */
final class Constants {
  private static final int MOST = 2000, DEEPEST = 4, LONGEST_TEXT = 200;

  final Set<String> numbers = new LinkedHashSet<>(), texts = new LinkedHashSet<>();

  private Constants() {}

  Constants(CallGraph graph, ClassLoader loader) {
    for (Code code : graph.methods) {
      for (int offset = 0; offset < code.length(); offset = code.after(offset)) {
        add(code.constantAt(offset), 0);
        if (Opcodes.isSwitch(code.opcodeAt(offset))) for (int key : code.armsOfSwitch(offset).keySet()) add(key, 0);
      }
    }
    Set<String> seen = new HashSet<>();
    for (Member field : graph.fields) if (seen.add(field.toString())) addField(field, loader);
  }

  private void addField(Member member, ClassLoader loader) {
    Constants own = new Constants();
    try {
      Field field = Class.forName(member.owner.replace('/', '.'), false, loader).getDeclaredField(member.name);
      if (field.isSynthetic()) return;
      field.setAccessible(true);
      own.add(field.get(null), DEEPEST);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      // Its values will still be seen where they are compared.
    }
    // `Set.of` and `Map.of` have another order in each JVM.
    for (String number : new TreeSet<>(own.numbers)) if (numbers.size() < MOST) numbers.add(number);
    for (String text : new TreeSet<>(own.texts)) if (texts.size() < MOST) texts.add(text);
  }

  private void add(Object value, int depth) {
    if (value == null || value instanceof Member || numbers.size() + texts.size() >= 2 * MOST) return;
    Object measure = Measures.of(value);
    if (Measures.isTime(value) || value instanceof Pattern || value instanceof Character || measure instanceof String) {
      if (value.toString().length() <= LONGEST_TEXT) texts.add(value.toString());
    }
    if (measure instanceof Number) numbers.add(measure instanceof BigDecimal ? ((BigDecimal) measure).toPlainString() : measure.toString());
    if ((measure != null && !(value instanceof Enum)) || depth == 0) return;
    Collection<?> elements = Measures.keysOf(value);
    if (elements == null) {
      addParts(value, depth - 1);
      return;
    }
    for (Object element : elements) add(element, depth - 1);
    if (value instanceof Map) for (Object element : ((Map<?, ?>) value).values()) add(element, depth - 1);
  }

  private void addParts(Object value, int depth) {
    for (Class<?> type = value.getClass(); type.getClassLoader() instanceof InstrumentingLoader; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) continue;
        try {
          field.setAccessible(true);
          add(field.get(value), depth);
        } catch (IllegalAccessException e) {
          return;
        }
      }
    }
  }
}
