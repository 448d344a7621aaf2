import java.lang.reflect.Array;
import java.util.*;

/** The shapes of arrays, collections, maps and optionals. Each is an Object[] on the pipe. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class ContainerShapes {
  private static final int LONGEST = 1 << 20;

  static Shape array(String component, Shape element) {
    Class<?> type = Reflection.load(component);
    Shape.Conversion build = (plain, calls) -> {
      Object[] items = (Object[]) plain, array = (Object[]) Array.newInstance(type, items.length);
      for (int at = 0; at < items.length; at++) array[at] = element.make(items[at], calls);
      return array;
    };
    return Shape.of(build, (array, calls) -> flatten(Arrays.asList((Object[]) array), element, calls));
  }

  static Shape collection(String made, String component, Shape element) {
    Shape.Conversion build = (plain, calls) -> {
      Collection<Object> collection = emptyCollection(made, component);
      for (Object item : (Object[]) plain) {
        Object value = element.make(item, calls);
        try {
          if (!collection.add(value)) throw refusal(made);
        } catch (RuntimeException e) {
          throw refusal(made);
        }
      }
      return collection;
    };
    return Shape.of(build, (collection, calls) -> flatten((Iterable<?>) collection, element, calls));
  }

  static Shape map(String made, String keyClass, Shape key, Shape element) {
    Shape.Conversion build = (plain, calls) -> {
      Object[] items = (Object[]) plain;
      Map<Object, Object> map =
          made.equals("EnumMap") ? new EnumMap(Reflection.load(keyClass)) : made.equals("TreeMap") ? new TreeMap<>() : new LinkedHashMap<>();
      try {
        for (int at = 0; at < items.length; at += 2) map.put(key.make(items[at], calls), element.make(items[at + 1], calls));
      } catch (RuntimeException e) {
        throw refusal(made);
      }
      if (2 * map.size() < items.length) throw refusal(made);
      return map;
    };
    Shape.Conversion flatten = (map, calls) -> {
      List<Object> items = new ArrayList<>();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
        items.add(key.plainOf(entry.getKey(), calls));
        items.add(element.plainOf(entry.getValue(), calls));
      }
      return items.toArray();
    };
    return Shape.of(build, flatten);
  }

  static Shape optional(String simpleName, Shape element) {
    String owner = "java.util." + simpleName, primitive = simpleName.substring("Optional".length());
    Reflection.Invoker empty = Reflection.find(owner, "empty()"), isPresent = Reflection.find(owner, "isPresent()");
    Reflection.Invoker of = Reflection.find(owner, primitive.isEmpty() ? "ofNullable(java.lang.Object)" : "of(" + primitive.toLowerCase(Locale.ROOT) + ")");
    Reflection.Invoker get = Reflection.find(owner, primitive.isEmpty() ? "get()" : "getAs" + primitive + "()");
    return Shape.of(
        (plain, calls) -> ((Object[]) plain).length == 0 ? empty.invoke() : of.invoke(new Object[] {element.make(((Object[]) plain)[0], calls)}),
        (optional, calls) -> (Boolean) isPresent.invoke(optional) ? new Object[] {element.plainOf(get.invoke(optional), calls)} : new Object[0]);
  }

  private static Collection<Object> emptyCollection(String made, String component) {
    switch (made) {
      case "LinkedList": return new LinkedList<>();
      case "ArrayDeque": return new ArrayDeque<>();
      case "LinkedHashSet": return new LinkedHashSet<>();
      case "TreeSet": return new TreeSet<>();
      case "EnumSet": return EnumSet.noneOf((Class) Reflection.load(component));
      default: return new ArrayList<>();
    }
  }

  private static Object[] flatten(Iterable<?> items, Shape element, Calls calls) throws Throwable {
    List<Object> plain = new ArrayList<>();
    for (Object item : items) {
      if (plain.size() == LONGEST) throw new Operations.Unsupported("Java's result has over a million elements");
      plain.add(element.plainOf(item, calls));
    }
    return plain.toArray();
  }

  private static Error refusal(String made) {
    return new Operations.Unsupported("a " + made + " would not hold an argument's elements");
  }
}
