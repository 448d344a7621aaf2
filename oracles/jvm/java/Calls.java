import java.util.*;

/** What the calls of one case have returned so far. */
final class Calls {
  private static final Error SKIPPED = new Operations.Unsupported("skipped");

  /** How deep the value that is being flattened is. */
  int depth;
  /** Whether a record may hold other values than those that it was built from. */
  boolean allowsChanges;
  private final List<List<Object>> objects = new ArrayList<>();
  private final List<Object> results = new ArrayList<>();

  Object objectAt(Wire.Link link) {
    List<Object> made = link.step < objects.size() ? objects.get(link.step) : Collections.emptyList();
    if (made.isEmpty()) throw SKIPPED;
    return made.get(link.nth % made.size());
  }

  Object resultAt(Wire.Link link) {
    if (link.step >= results.size() || results.get(link.step) == null) throw SKIPPED;
    return results.get(link.step);
  }

  Boolean keep(Object object) {
    if (!objects.isEmpty()) objects.get(objects.size() - 1).add(object);
    return true;
  }

  /** Each step is its member's number, then its arguments. values/types/sequence.ts reads the answers. */
  Object[] run(Object[] steps, List<UserMember> members, UserMember[] limits) throws Throwable {
    Object[] answers = new Object[steps.length];
    for (int at = 0; at < steps.length; at++) {
      Object[] step = (Object[]) steps[at];
      objects.add(new ArrayList<>());
      Object result = null;
      try {
        result = members.get((Integer) step[0]).answer(Arrays.copyOfRange(step, 1, step.length), this);
        for (UserMember limit : limits) for (Object made : objects.get(at)) limit.check(made, this);
        answers[at] = new Object[] {step[0], result};
      } catch (VirtualMachineError | LinkageError crash) {
        throw crash;
      } catch (Throwable thrown) {
        answers[at] = new Object[] {step[0], (int) Batch.kindOf(thrown), Batch.nameOf(thrown), ""};
      }
      results.add(result);
    }
    return answers;
  }
}
