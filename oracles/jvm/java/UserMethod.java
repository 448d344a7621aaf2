import java.lang.reflect.*;
import java.util.*;
import java.util.stream.*;

/** A user's own static method, as oracles/user-method.ts defines it. */
final class UserMethod extends Operations {
  /** Lists a class's methods. harness/config/resolve-method.ts reads the lines. */
  private static final String DESCRIBE = "samebits.describe(String)";

  private static final Map<String, UserMethod> defined = new HashMap<>();

  private final String id;
  private final boolean isVoid;
  private Method method;

  private UserMethod(String definition) {
    List<String> parts = List.of(definition.split("\0"));
    id = parts.get(0);
    isVoid = parts.get(1).equals("void");
  }

  static Operations definedBy(String definition) {
    return defined.computeIfAbsent(definition, UserMethod::new);
  }

  boolean loop(int number, Batch batch) {
    return false;
  }

  Object call(int number, Object[] args) throws Throwable {
    if (id.equals(DESCRIBE)) return describe((String) args[0]);
    if (method == null) method = find();
    try {
      return method.invoke(null, args);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  Object answer(int number, Object[] args, Object result) {
    return isVoid ? Stream.of(args).filter(arg -> arg != null && arg.getClass().isArray()).toArray() : result;
  }

  /** Takes a nested class's name with dots, as source code spells it. */
  private Class<?> load(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, true, UserLoader.get());
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      if (dot < 0) throw e;
      return load(name.substring(0, dot) + '$' + name.substring(dot + 1));
    }
  }

  /** A class's own methods come before those that they hide. */
  private static Stream<Method> methodsOf(Class<?> owner) {
    return Stream.<Class<?>>iterate(owner, type -> type != null && type != Object.class, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic() && method.trySetAccessible());
  }

  private static String nameOf(Class<?> type) {
    return type.getTypeName().replaceFirst("^java\\.(lang|math)\\.(?=[A-Z])", "");
  }

  private static String signatureOf(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(UserMethod::nameOf)
        .collect(Collectors.joining(",", method.getName() + "(", ")"));
  }

  private Method find() {
    int dot = id.lastIndexOf('.', id.indexOf('('));
    try {
      return methodsOf(load(id.substring(0, dot)))
          .filter(candidate -> signatureOf(candidate).equals(id.substring(dot + 1)))
          .findFirst()
          .orElseThrow(() -> new NoSuchMethodError(id));
    } catch (ClassNotFoundException e) {
      throw new NoClassDefFoundError(e.getMessage());
    }
  }

  /** Lines of "static long vat(long,int)"; or null if there is no such class; or one line of "! what went wrong". */
  private String[] describe(String className) {
    try {
      return methodsOf(load(className))
          .map(m -> (Modifier.isStatic(m.getModifiers()) ? "static " : "instance ") + nameOf(m.getReturnType()) + " " + signatureOf(m))
          .toArray(String[]::new);
    } catch (ClassNotFoundException e) {
      return null;
    } catch (LinkageError e) {
      return new String[] {"! " + (e instanceof ExceptionInInitializerError ? "its initialiser threw " + e.getCause() : e)};
    }
  }
}
