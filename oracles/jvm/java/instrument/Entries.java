package samebits.instrument;

import java.util.*;
import java.util.regex.*;

/** Finds the code of a method that is named as samebits names it: `com.acme.Cart.Line.total(long,List<String>)`. */
final class Entries {
  private static final Pattern PARAMETER = Pattern.compile("(\\[*)(L[^;]*;|.)");
  private static final List<String> PRIMITIVES = Arrays.asList("boolean byte short char int long float double".split(" "));

  static void add(String id, CallGraph graph, Program program) {
    int open = id.indexOf('('), dot = id.lastIndexOf('.', open);
    String written = id.substring(0, dot), owner = written.replace('.', '/');
    for (int slash; program.entryOf(owner) == null && (slash = owner.lastIndexOf('/')) >= 0; ) {
      owner = owner.substring(0, slash) + '$' + owner.substring(slash + 1);
    }
    if (program.entryOf(owner) == null) graph.notes.add(written + " is part of the JDK");
    String name = id.substring(dot + 1, open).replaceFirst("^new$", "<init>");
    List<String> parameters = erased(id.substring(open + 1, id.lastIndexOf(')')));
    Code best = null;
    int mostAlike = -1;
    for (String ancestor : graph.ancestorsOf(owner)) {
      ClassFile file = graph.classOf(ancestor);
      for (Code code : file == null ? Collections.<Code>emptyList() : file.methods.values()) {
        int alike = code.method.name.equals(name) && !code.isGenerated ? likeness(parameters, code.method.descriptor) : -1;
        if (alike > mostAlike) best = code;
        mostAlike = Math.max(mostAlike, alike);
      }
    }
    graph.add(best);
  }

  private static List<String> erased(String list) {
    while (list.contains("<") && list.contains(">")) list = list.replaceAll("<[^<>]*>", "");
    return list.isEmpty() ? Collections.<String>emptyList() : Arrays.asList(list.replaceAll("[^,]*[.$]", "").split(","));
  }

  /** How many parameters agree, since a type variable is spelt otherwise once it is erased; -1 if their numbers differ. */
  private static int likeness(List<String> parameters, String descriptor) {
    int count = 0, alike = 0;
    for (Matcher each = PARAMETER.matcher(descriptor.substring(1, descriptor.indexOf(')'))); each.find(); count++) {
      String type = each.group(2);
      String simple = type.length() == 1 ? PRIMITIVES.get("ZBSCIJFD".indexOf(type)) : type.replaceAll("^L|;$", "").replaceAll(".*[/$]", "");
      if (count < parameters.size() && parameters.get(count).equals(simple + each.group(1).replace("[", "[]"))) alike++;
    }
    return count == parameters.size() ? alike : -1;
  }
}
