import java.io.*;
import java.util.*;

/** An operation on a user's classes, from the definition that oracles/user-method.ts writes. */
final class UserMethod extends Operations {
  private interface Answerer {
    Object answer(Object[] args) throws Throwable;
  }

  private static final Map<String, UserMethod> defined = new HashMap<>();

  private final Answerer answerer;

  /** The first line is for JavaScript. The second says what to do; then come the shapes, then the members. */
  private UserMethod(String definition) {
    String[] lines = definition.split("\n");
    Shape[] shapes = new Shape[lines.length];
    List<UserMember> members = new ArrayList<>();
    for (int at = 2; at < lines.length; at++) {
      String[] words = lines[at].split("\t", -1);
      if (words[0].equals("member") || words[0].equals("safeState")) members.add(new UserMember(words, shapes));
      else shapes[at - 2] = Shape.parse(words, shapes);
    }
    answerer = answererOf(lines[1], shapes, members);
  }

  private static Answerer answererOf(String task, Shape[] shapes, List<UserMember> members) {
    switch (task) {
      case "call": return args -> members.get(0).answer(args, new Calls());
      case "sequence":
        UserMember[] limits = members.stream().filter(UserMember::isLimit).toArray(UserMember[]::new);
        return args -> new Calls().run((Object[]) args[0], members, limits);
      case "rebuild": return args -> rebuild(shapes[0], args[0]);
      case "classFile": return args -> classFile((String) args[0]);
      default: return args -> initialise((String) args[0]);
    }
  }

  static Operations definedBy(String definition) {
    UserMethod method = defined.get(definition);
    if (method == null) defined.put(definition, method = parse(definition));
    return method;
  }

  /** A class that is missing fails each case, and not the JVM. */
  private static UserMethod parse(String definition) {
    try {
      return new UserMethod(definition);
    } catch (LinkageError missing) {
      return new UserMethod(args -> { throw missing; });
    }
  }

  private UserMethod(Answerer answerer) {
    this.answerer = answerer;
  }

  boolean loop(int number, Batch batch) {
    return false;
  }

  Object call(int number, Object[] args) throws Throwable {
    return answerer.answer(args);
  }

  Object answer(int number, Object[] args, Object result) {
    return result;
  }

  /** What a record holds once it is built from these values. */
  private static Object rebuild(Shape shape, Object plain) throws Throwable {
    Calls calls = new Calls();
    calls.allowsChanges = true;
    return shape.plainOf(shape.make(plain, calls), calls);
  }

  /** Its bytes as Latin-1 text, or null if there is no such class. */
  private static String classFile(String binaryName) throws IOException {
    try (InputStream in = UserLoader.get().getResourceAsStream(binaryName.replace('.', '/') + ".class")) {
      if (in == null) return null;
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] chunk = new byte[8192];
      for (int count; (count = in.read(chunk)) > 0; ) bytes.write(chunk, 0, count);
      return bytes.toString("ISO-8859-1");
    }
  }

  /** What went wrong, or null. */
  private static String initialise(String binaryName) {
    try {
      Class.forName(binaryName, true, UserLoader.get()).getDeclaredMethods();
      return null;
    } catch (ClassNotFoundException | LinkageError e) {
      return e instanceof ExceptionInInitializerError ? "its initialiser threw " + e.getCause() : e.toString();
    }
  }
}
