package samebits.instrument;

import static samebits.instrument.Opcodes.*;

import java.util.*;
import java.util.regex.Pattern;

/**
 * The methods that some methods can call, nearest first. A virtual call leads to its overrides in the classes that
 * this code, or an initialiser of its classes, creates: Bacon and Sweeney's rapid type analysis.
 */
final class CallGraph {
  private static final Pattern CALLED_BY_JDK = Pattern.compile("compare(To)?|equals|hashCode|toString|apply.*|test|accept|get|call|run|iterator|hasNext|next");

  final Set<Code> methods = new LinkedHashSet<>();
  /** The static fields that they read. */
  final List<Member> fields = new ArrayList<>();
  final Set<String> notes = new TreeSet<>();
  private final Program program;
  private final Deque<Code> waiting = new ArrayDeque<>();
  private final Set<String> created = new LinkedHashSet<>(), initialized = new HashSet<>(), jdkCalls = new HashSet<>();
  /** For each class or interface, the signatures that are called on it. */
  private final Map<String, Set<String>> virtualCalls = new HashMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();

  CallGraph(Program program) { this.program = program; }

  void add(Code code) {
    reach(code);
    while (!waiting.isEmpty()) scan(waiting.poll());
  }

  /** Whether one of these methods' virtual calls, or the JDK on their behalf, may be what ran it. */
  boolean mayDispatchTo(Code code) {
    for (String ancestor : ancestorsOf(code.owner.name)) {
      if (virtualCalls.containsKey(ancestor) && virtualCalls.get(ancestor).contains(code.method.signature())) return true;
    }
    return CALLED_BY_JDK.matcher(code.method.name).matches() && (created.contains(code.owner.name) || jdkCalls.contains(code.method.name));
  }

  private void reach(Code code) {
    if (code != null && methods.add(code)) waiting.add(code);
  }

  ClassFile classOf(String name) {
    Program.Entry entry = program.entryOf(name);
    if (entry != null && entry.note != null) notes.add(entry.note);
    return entry == null ? null : entry.file;
  }

  /** The class itself, its superclasses, then their interfaces. */
  Set<String> ancestorsOf(String name) {
    Set<String> found = ancestors.get(name);
    if (found != null) return found;
    ancestors.put(name, found = new LinkedHashSet<>(Collections.singleton(name)));
    ClassFile file = classOf(name);
    if (file != null) for (String parent : file.parents) found.addAll(ancestorsOf(parent));
    return found;
  }

  private Code resolve(String owner, String signature) {
    for (String name : ancestorsOf(owner)) {
      ClassFile file = classOf(name);
      if (file != null && file.methods.containsKey(signature)) return file.methods.get(signature);
    }
    return null;
  }

  private void scan(Code code) {
    String note = program.entryOf(code.owner.name).methodNotes.get(code);
    if (note != null) notes.add(note);
    for (int offset = 0; offset < code.length(); offset = code.after(offset)) {
      int opcode = code.opcodeAt(offset);
      if (opcode == NEW) create(code.owner.pool.className(code.indexAt(offset)));
      else if (opcode == GETSTATIC) read(code.memberAt(offset));
      else if (isCall(opcode)) call(code.memberAt(offset), opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE);
      else if (opcode == INVOKEDYNAMIC) {
        for (int argument : code.owner.bootstrapArguments.get(code.owner.pool.field(code.indexAt(offset), 0))) {
          Object value = code.owner.pool.value(argument);
          if (value instanceof Member) call((Member) value, true);
        }
      }
    }
  }

  private void call(Member called, boolean isVirtual) {
    String signature = called.signature();
    reach(resolve(called.owner, signature));
    // Through the JDK's types, such as `Object.equals`, everything would seem to call everything.
    if (classOf(called.owner) == null) jdkCalls.add(called.name);
    if (!isVirtual || classOf(called.owner) == null) return;
    if (!virtualCalls.containsKey(called.owner)) virtualCalls.put(called.owner, new LinkedHashSet<String>());
    if (!virtualCalls.get(called.owner).add(signature)) return;
    for (String name : created) if (ancestorsOf(name).contains(called.owner)) reach(resolve(name, signature));
  }

  private void create(String name) {
    if (classOf(name) == null || !created.add(name)) return;
    for (String ancestor : ancestorsOf(name)) {
      if (virtualCalls.containsKey(ancestor)) for (String signature : virtualCalls.get(ancestor)) reach(resolve(name, signature));
    }
  }

  private void read(Member field) {
    ClassFile file = classOf(field.owner);
    if (file == null) return;
    fields.add(field);
    Code initializer = file.methods.get("<clinit>()V");
    if (initializer == null || !initialized.add(field.owner)) return;
    for (int offset = 0; offset < initializer.length(); offset = initializer.after(offset)) {
      if (initializer.opcodeAt(offset) == NEW) create(file.pool.className(initializer.indexAt(offset)));
    }
  }
}
