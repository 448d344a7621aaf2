import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/**
 * Prints one fact a line about this JDK's public classes. Arguments: packages, classes to list members of, classes to
 * list generic signatures of, and classes of java.util that are not public but that an object may have.
 */
public class JdkNames {
  static Set<String> signed;

  public static void main(String[] args) throws Exception {
    Set<String> wanted = Set.of(args[1].split(","));
    signed = new HashSet<>(Set.of(args[2].split(",")));
    for (Class<?> type : publicClasses("java.util.function")) signed.add(type.getSimpleName());
    System.out.println("version\t" + Runtime.version().feature());
    for (String name : args[3].split(",")) describeShape(Class.forName("java.util." + name.replaceAll("([A-Z]\\w*)\\.", "$1\\$")));
    for (String name : args[0].split(",")) {
      for (Class<?> type : publicClasses(name)) {
        System.out.println("class\t" + name + "\t" + type.getSimpleName());
        boolean isException = Throwable.class.isAssignableFrom(type) && !name.startsWith("java.util.");
        if (isException || wanted.contains(type.getSimpleName()) || isSigned(type)) describe(type);
        for (Class<?> nested : type.getDeclaredClasses()) if (isSigned(nested)) describe(nested);
      }
    }
  }

  static List<Class<?>> publicClasses(String name) throws Exception {
    Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules/java.base", name.replace('.', '/'));
    List<Class<?>> found = new ArrayList<>();
    for (Path file : Files.list(folder).sorted().toList()) {
      String simple = file.getFileName().toString();
      if (!simple.matches("\\w+\\.class")) continue;
      Class<?> type = Class.forName(name + "." + simple.replace(".class", ""), false, null);
      if (isPublic(type)) found.add(type);
    }
    return found;
  }

  static boolean isSigned(Class<?> type) {
    return signed.contains(qualified(type));
  }

  static boolean isGeneric(Class<?> type) {
    return type.getTypeParameters().length > 0 && (isSigned(type) || type == Enum.class);
  }

  static String qualified(Class<?> type) {
    return type.getName().replaceAll(".*\\.", "").replace('$', '.');
  }

  static void describeShape(Class<?> type) {
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    String parameters = isGeneric(type) ? "<" + list(type.getTypeParameters(), ",") + ">" : "";
    String marks = marks(type.getModifiers() & ~Modifier.STATIC);
    String shape = marks + kind + parameters + " " + String.join(" ", supertypes(type, isPublic(type)));
    System.out.println("shape\t" + qualified(type) + "\t" + shape.trim());
  }

  static void describe(Class<?> type) {
    describeShape(type);
    Set<String> facts = new TreeSet<>();
    String member = "member\t" + qualified(type) + "\t";
    for (Class<?> nested : type.getDeclaredClasses()) if (isPublic(nested)) facts.add(member + "+" + nested.getSimpleName());
    for (Field field : type.getFields()) if (field.getDeclaringClass() == type) facts.add(member + "+" + field.getName());
    for (Executable executable : executables(type)) {
      String signature = signature(executable);
      if (isSigned(type) || needsSignature(type, signature)) facts.add("signature\t" + qualified(type) + "\t" + signature);
      else facts.add(member + marks(executable.getModifiers()) + nameOf(executable) + parameters(executable));
    }
    facts.forEach(System.out::println);
  }

  /** Whether it mentions a type variable or a signed class. String's conversions to and from bytes go with Charset's. */
  static boolean needsSignature(Class<?> owner, String signature) {
    if (owner == String.class && signature.matches(".*(getBytes\\(|new\\(byte).*")) return true;
    return owner != Class.class
        && Stream.of(signature.split("[^\\w.]+")).anyMatch(word -> word.matches("[A-Z]") || signed.contains(word));
  }

  /** Shapes are the oldest JDK's, so the methods of the later Sequenced interfaces count as their subtypes' own. */
  static Collection<Executable> executables(Class<?> type) {
    Map<String, Executable> found = new HashMap<>();
    for (Constructor<?> constructor : type.getConstructors()) found.put("new" + parameters(constructor), constructor);
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !bridgesAnother(method)) found.put(method.getName() + parameters(method), method);
    }
    for (Class<?> face : type.getInterfaces()) {
      if (!face.getSimpleName().startsWith("Sequenced")) continue;
      for (Executable method : executables(face)) found.putIfAbsent(method.getName() + parameters(method), method);
    }
    return found.values();
  }

  static String nameOf(Executable executable) {
    return executable instanceof Method ? executable.getName() : "new";
  }

  /** As Java declares it, without the parameters' names. A constructor is named `new`, and has no result. */
  static String signature(Executable executable) {
    String modifiers = Modifier.toString(executable.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL));
    String variables = Stream.of(executable.getTypeParameters())
        .map(each -> (each.getName() + " extends " + list(each.getBounds(), " & ")).replaceAll(" extends Object$", ""))
        .collect(Collectors.joining(", "));
    String parameters = list(executable.getGenericParameterTypes(), ", ");
    return Stream.of(
            modifiers,
            variables.isEmpty() ? "" : "<" + variables + ">",
            executable instanceof Method method ? spell(method.getGenericReturnType()) : "",
            nameOf(executable) + "(" + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")",
            executable.getExceptionTypes().length == 0 ? "" : "throws " + list(executable.getGenericExceptionTypes(), ", "))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static String list(Type[] types, String separator) {
    return Stream.of(types).map(JdkNames::spell).collect(Collectors.joining(separator));
  }

  static String spell(Type type) {
    if (type instanceof GenericArrayType array) return spell(array.getGenericComponentType()) + "[]";
    if (type instanceof ParameterizedType applied) {
      Class<?> raw = (Class<?>) applied.getRawType();
      return spell(raw) + (isGeneric(raw) ? "<" + list(applied.getActualTypeArguments(), ",") + ">" : "");
    }
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getLowerBounds().length > 0) return "? super " + spell(wildcard.getLowerBounds()[0]);
      return wildcard.getUpperBounds()[0] == Object.class ? "?" : "? extends " + spell(wildcard.getUpperBounds()[0]);
    }
    if (!(type instanceof Class<?> plain)) return type.getTypeName();
    if (plain.isArray()) return spell(plain.getComponentType()) + "[]";
    return isSigned(plain) ? qualified(plain) : plain.getSimpleName();
  }

  /** Other bridges are how a public class shows the methods of a hidden superclass. */
  static boolean bridgesAnother(Method method) {
    return method.isBridge() && Stream.of(method.getDeclaringClass().getDeclaredMethods()).anyMatch(other ->
        !other.isBridge() && other.getName().equals(method.getName())
            && other.getParameterCount() == method.getParameterCount());
  }

  static Set<String> supertypes(Class<?> type, boolean withArguments) {
    Set<String> names = new LinkedHashSet<>();
    Class<?> parent = type.getSuperclass();
    if (parent != null && !isPublic(parent)) names.addAll(supertypes(parent, false));
    else if (parent != null) names.add(spell(withArguments ? type.getGenericSuperclass() : parent));
    for (int index = 0; index < type.getInterfaces().length; index++) {
      Class<?> face = type.getInterfaces()[index];
      if (isPublic(face)) names.add(spell(withArguments ? type.getGenericInterfaces()[index] : face));
    }
    return names;
  }

  static String parameters(Executable executable) {
    String list = Stream.of(executable.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(","));
    return "(" + (executable.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
  }

  static String marks(int modifiers) {
    if (Modifier.isStatic(modifiers)) return "+";
    return Modifier.isAbstract(modifiers) ? "?" : Modifier.isFinal(modifiers) ? "!" : "";
  }

  static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }
}
