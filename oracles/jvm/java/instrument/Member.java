package samebits.instrument;

/** A method or a field, as a class file names it. */
final class Member {
  final String owner, name, descriptor;

  Member(String owner, String name, String descriptor) {
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
  }

  String signature() { return name.concat(descriptor); }

  /** A letter for each parameter, as the stack sees it: I, J, F, D, or L for a reference. */
  String parameterKinds() {
    StringBuilder kinds = new StringBuilder();
    for (int at = 1; descriptor.charAt(at) != ')'; at++) {
      char first = descriptor.charAt(at);
      while (descriptor.charAt(at) == '[') at++;
      if (descriptor.charAt(at) == 'L') at = descriptor.indexOf(';', at);
      kinds.append(first == '[' ? 'L' : "ZBCS".indexOf(first) >= 0 ? 'I' : first);
    }
    return kinds.toString();
  }

  /** The same for its result; empty if that is void or a boolean. */
  String resultKind() {
    String result = descriptor.substring(descriptor.indexOf(')') + 1);
    return result.equals("V") || result.equals("Z") ? "" : new Member(owner, name, "(" + result + ")V").parameterKinds();
  }

  @Override public String toString() { return owner + "." + signature(); }
}
