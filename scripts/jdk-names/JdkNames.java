import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Prints one fact a line about this JDK's public classes. Arguments: packages, then classes to list members of. */
public class JdkNames {
  public static void main(String[] args) throws Exception {
    Set<String> wanted = Set.of(args[1].split(","));
    System.out.println("version\t" + Runtime.version().feature());
    for (String name : args[0].split(",")) {
      for (Class<?> type : publicClasses(name)) {
        System.out.println("class\t" + name + "\t" + type.getSimpleName());
        boolean isException = Throwable.class.isAssignableFrom(type) && !name.startsWith("java.util.");
        if (isException || wanted.contains(type.getSimpleName())) describe(type);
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

  static void describe(Class<?> type) {
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    String shape = marks(type.getModifiers()) + kind + " " + String.join(" ", supertypes(type));
    System.out.println("shape\t" + type.getSimpleName() + "\t" + shape.trim());
    Set<String> members = new TreeSet<>();
    for (Constructor<?> constructor : type.getConstructors()) members.add("new" + parameters(constructor));
    for (Class<?> nested : type.getDeclaredClasses()) if (isPublic(nested)) members.add("+" + nested.getSimpleName());
    for (Field field : type.getFields()) if (field.getDeclaringClass() == type) members.add("+" + field.getName());
    for (Method method : type.getDeclaredMethods()) {
      if (!Modifier.isPublic(method.getModifiers()) || bridgesAnother(method)) continue;
      members.add(marks(method.getModifiers()) + method.getName() + parameters(method));
    }
    for (String member : members) System.out.println("member\t" + type.getSimpleName() + "\t" + member);
  }

  /** Other bridges are how a public class shows the methods of a hidden superclass. */
  static boolean bridgesAnother(Method method) {
    return method.isBridge() && Stream.of(method.getDeclaringClass().getDeclaredMethods()).anyMatch(other ->
        !other.isBridge() && other.getName().equals(method.getName())
            && other.getParameterCount() == method.getParameterCount());
  }

  static Set<String> supertypes(Class<?> type) {
    Set<String> names = new LinkedHashSet<>();
    Class<?> parent = type.getSuperclass();
    if (parent != null) names.addAll(isPublic(parent) ? List.of(parent.getSimpleName()) : supertypes(parent));
    for (Class<?> face : type.getInterfaces()) if (isPublic(face)) names.add(face.getSimpleName());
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
