import java.lang.reflect.Array;
import java.util.*;

/**
 * Between a user's objects and the plain values that Wire.java reads and writes. Each type's module in values/types
 * describes its shape in a line of words, and holds the other end.
 */
abstract class Shape {
  /** No result is nested so deeply, unless it holds itself. */
  private static final int DEEPEST = 200;

  abstract Object build(Object plain, Calls calls) throws Throwable;

  abstract Object flatten(Object object, Calls calls) throws Throwable;

  final Object make(Object plain, Calls calls) throws Throwable {
    return plain == null ? null : build(plain, calls);
  }

  /** It shares nothing with the object, which a later call may change. */
  final Object plainOf(Object object, Calls calls) throws Throwable {
    if (object == null) return null;
    if (calls.depth++ > DEEPEST) throw new Operations.Unsupported("Java's result holds itself");
    try {
      return flatten(object, calls);
    } finally {
      calls.depth--;
    }
  }

  interface Conversion {
    Object apply(Object value, Calls calls) throws Throwable;
  }

  static Shape of(Conversion build, Conversion flatten) {
    return new Shape() {
      Object build(Object plain, Calls calls) throws Throwable { return build.apply(plain, calls); }
      Object flatten(Object object, Calls calls) throws Throwable { return flatten.apply(object, calls); }
    };
  }

  static final Shape OBJECT = of((link, calls) -> calls.objectAt((Wire.Link) link), (object, calls) -> calls.keep(object));

  /** The words name other shapes by their places in `all`, which is filled before any is used. */
  static Shape parse(String[] words, Shape[] all) {
    switch (words[0]) {
      case "plain": return of(Shape::copy, Shape::copy);
      case "safeLong": return of(Shape::copy, Shape::copyOfSafe);
      case "string": return of((text, calls) -> text, (text, calls) -> text.toString());
      case "object": return OBJECT;
      case "enum": return text(words[1], "valueOf(java.lang.String)", "name()");
      case "text": return text(words[1], words[2] + (words[2].equals("parse") ? "(java.lang.CharSequence)" : "(java.lang.String)"), words[3] + "()");
      case "array": return ContainerShapes.array(words[1], refer(words[2], all));
      case "collection": return ContainerShapes.collection(words[1], words[2], refer(words[3], all));
      case "map": return ContainerShapes.map(words[1], words[2], refer(words[3], all), refer(words[4], all));
      case "optional": return ContainerShapes.optional(words[1], refer(words[2], all));
      case "record": return new RecordShape(words, all);
      case "sealed": return sealed(words, all);
      default: throw new LinkageError("No shape " + words[0]);
    }
  }

  static Shape refer(String word, Shape[] all) {
    int place = Integer.parseInt(word);
    return of((plain, calls) -> all[place].build(plain, calls), (object, calls) -> all[place].flatten(object, calls));
  }

  private static Object copy(Object value, Calls calls) {
    if (!value.getClass().isArray()) return value;
    Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
    System.arraycopy(value, 0, copy, 0, Array.getLength(value));
    return copy;
  }

  /** For a long, or an array of them, that the port has as numbers. */
  private static Object copyOfSafe(Object value, Calls calls) {
    for (long each : value instanceof Long ? new long[] {(Long) value} : (long[]) value) {
      if (each >= 1L << 53 || each <= -(1L << 53)) throw new Operations.Unsupported("Java's result is a long beyond 2^53");
    }
    return copy(value, calls);
  }

  private static Shape text(String owner, String reader, String writer) {
    Reflection.Invoker read = Reflection.find(owner, reader), write = Reflection.find(owner, writer);
    Conversion build = (text, calls) -> {
      try {
        return read.invoke(text);
      } catch (RuntimeException e) {
        throw new Operations.Unsupported("an argument is no " + owner);
      }
    };
    return of(build, (object, calls) -> write.invoke(object));
  }

  private static Shape sealed(String[] words, Shape[] all) {
    List<Class<?>> classes = new ArrayList<>();
    List<Shape> shapes = new ArrayList<>();
    for (int at = 1; at < words.length; at += 2) {
      classes.add(Reflection.load(words[at]));
      shapes.add(refer(words[at + 1], all));
    }
    Conversion flatten = (object, calls) -> {
      int place = classes.indexOf(object.getClass());
      for (int at = 0; place < 0 && at < classes.size(); at++) if (classes.get(at).isInstance(object)) place = at;
      if (place < 0) throw new Operations.Unsupported("Java returned a " + object.getClass().getName());
      return new Object[] {place, shapes.get(place).plainOf(object, calls)};
    };
    return of((plain, calls) -> shapes.get((Integer) ((Object[]) plain)[0]).make(((Object[]) plain)[1], calls), flatten);
  }
}
