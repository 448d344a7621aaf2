import java.lang.reflect.*;
import java.util.*;

/** Finds a user's classes and members by name, public or not. */
final class Reflection {
  /** A constructor, a method or a field. An instance's member takes its receiver first. */
  interface Invoker {
    Object invoke(Object... args) throws Throwable;
  }

  private static final List<Class<?>> PRIMITIVES =
      Arrays.asList(boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class);

  static Class<?> load(String name) {
    if (name.endsWith("[]")) return Array.newInstance(load(name.substring(0, name.length() - 2)), 0).getClass();
    for (Class<?> primitive : PRIMITIVES) if (primitive.getName().equals(name)) return primitive;
    try {
      return Class.forName(name, false, UserLoader.get());
    } catch (ClassNotFoundException e) {
      throw new NoClassDefFoundError(name);
    }
  }

  /** The name is `new(int,long)`, `total(int)` or, for a field, `total`. It is looked up when it is first called. */
  static Invoker find(String owner, String name) {
    Invoker[] found = {null};
    return args -> {
      if (found[0] == null) found[0] = lookUp(load(owner), name);
      try {
        return found[0].invoke(args);
      } catch (InvocationTargetException e) {
        throw e.getCause();
      } catch (IllegalAccessException e) {
        throw new IllegalAccessError(e.getMessage());
      }
    };
  }

  private static Invoker lookUp(Class<?> owner, String written) {
    int open = written.indexOf('(');
    if (open < 0) return field(owner, written);
    String name = written.substring(0, open), list = written.substring(open + 1, written.length() - 1);
    Class<?>[] params = list.isEmpty() ? new Class<?>[0] : Arrays.stream(list.split(",")).map(Reflection::load).toArray(Class[]::new);
    try {
      if (name.equals("new")) return opened(owner.getDeclaredConstructor(params))::newInstance;
      Method method = opened(method(owner, name, params));
      if (Modifier.isStatic(method.getModifiers())) return args -> method.invoke(null, args);
      return args -> method.invoke(args[0], Arrays.copyOfRange(args, 1, args.length));
    } catch (NoSuchMethodException e) {
      throw new NoSuchMethodError(owner.getName() + "." + written);
    }
  }

  private static Method method(Class<?> owner, String name, Class<?>[] params) throws NoSuchMethodException {
    try {
      return owner.getMethod(name, params);
    } catch (NoSuchMethodException notPublic) {
      for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
        try {
          return type.getDeclaredMethod(name, params);
        } catch (NoSuchMethodException notHere) {
          // Its superclass may have it.
        }
      }
      throw notPublic;
    }
  }

  /** Reads the field or, given a value too, sets it. */
  private static Invoker field(Class<?> owner, String name) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getName().equals(name)) continue;
        opened(field);
        return args -> {
          if (args.length < 2) return field.get(args.length == 0 ? null : args[0]);
          field.set(args[0], args[1]);
          return null;
        };
      }
    }
    throw new NoSuchFieldError(owner.getName() + "." + name);
  }

  private static <T extends AccessibleObject> T opened(T member) {
    try {
      member.setAccessible(true);
    } catch (RuntimeException closedModule) {
      // A public member can be called all the same.
    }
    return member;
  }
}
