import java.util.*;

/** A record or a class of data: an Object[] of its properties on the pipe. */
final class RecordShape extends Shape {
  private static final class Property {
    Shape shape;
    Reflection.Invoker getter, setter;
    /** Among the constructor's parameters, or -1. */
    int place;
  }

  private final String simpleName;
  private final Reflection.Invoker constructor;
  private final int parameters;
  private final List<Property> properties = new ArrayList<>();

  RecordShape(String[] words, Shape[] all) {
    String owner = words[1];
    simpleName = owner.replaceAll(".*[.$]", "");
    constructor = Reflection.find(owner, "new(" + words[2] + ")");
    parameters = words[2].isEmpty() ? 0 : words[2].split(",").length;
    for (int at = 3; at < words.length; at += 4) {
      Property property = new Property();
      property.shape = refer(words[at], all);
      property.getter = Reflection.find(owner, words[at + 1]);
      property.setter = words[at + 2].isEmpty() ? null : Reflection.find(owner, words[at + 2]);
      property.place = Integer.parseInt(words[at + 3]);
      properties.add(property);
    }
  }

  /** A port is handed the properties as they were drawn, so an object that has others is not the same argument. */
  Object build(Object plain, Calls calls) throws Throwable {
    Object[] values = new Object[properties.size()], args = new Object[parameters];
    for (int at = 0; at < values.length; at++) {
      values[at] = properties.get(at).shape.make(((Object[]) plain)[at], calls);
      if (properties.get(at).place >= 0) args[properties.get(at).place] = values[at];
    }
    try {
      Object made = constructor.invoke(args);
      for (int at = 0; at < values.length; at++) {
        if (properties.get(at).setter != null) properties.get(at).setter.invoke(made, values[at]);
      }
      for (int at = 0; at < values.length && !calls.allowsChanges; at++) {
        if (!holds(properties.get(at), made, values[at], ((Object[]) plain)[at])) {
          throw new Operations.Unsupported(simpleName + " changes the values that it is built from");
        }
      }
      return made;
    } catch (Exception | AssertionError refused) {
      throw new Operations.Unsupported(simpleName + " refuses the values that it is built from");
    }
  }

  private static boolean holds(Property property, Object made, Object value, Object plain) throws Throwable {
    Object held = property.getter.invoke(made);
    // A defensive copy of a class without `equals` is known by its plain form.
    return Objects.deepEquals(held, value) || Objects.deepEquals(property.shape.plainOf(held, new Calls()), plain);
  }

  Object flatten(Object object, Calls calls) throws Throwable {
    Object[] plain = new Object[properties.size()];
    for (int at = 0; at < plain.length; at++) {
      Object value;
      try {
        value = properties.get(at).getter.invoke(object);
      } catch (Exception e) {
        throw new Operations.Unsupported("a getter of " + simpleName + " threw " + e.getClass().getSimpleName());
      }
      plain[at] = properties.get(at).shape.plainOf(value, calls);
    }
    return plain;
  }
}
