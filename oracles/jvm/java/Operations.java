/** A group of operations. Its subclasses are generated from the catalogue, by oracles/jvm/generate-java.ts. */
abstract class Operations {
  private static final int GROUP_SIZE = 64;
  private static final Operations[] groups = new Operations[4096];

  /** The case has no answer that could be compared. */
  static final class Unsupported extends Error {
    Unsupported() {
      this("needs a method that one JDK lacks");
    }

    Unsupported(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Answers the whole batch, if the operation is on primitives alone. */
  abstract boolean loop(int number, Batch batch);

  abstract Object call(int number, Object[] args) throws Throwable;

  /** The result, with the state of the mutable objects that are part of the answer. */
  abstract Object answer(int number, Object[] args, Object result);

  static Operations groupOf(int number) {
    int index = number / GROUP_SIZE;
    try {
      if (groups[index] == null) groups[index] = (Operations) Class.forName("Group" + index).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("No class for operation " + number, e);
    }
    return groups[index];
  }
}
