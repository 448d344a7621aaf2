import java.util.*;

/** A constructor, a method or a field of a user's class. */
final class UserMember {
  private final Reflection.Invoker invoker;
  private final Shape result;
  private final boolean isVoid;
  /** The arguments whose state after the call is part of the answer. */
  private final int[] revealed;
  private final Shape[] params;
  /** Its class, if it shows a long in the object that the port must hold as a number. */
  private final Class<?> limited;

  UserMember(String[] words, Shape[] all) {
    invoker = Reflection.find(words[1], words[2]);
    limited = words[0].equals("safeState") ? Reflection.load(words[1]) : null;
    isVoid = words[3].isEmpty();
    result = isVoid ? null : all[Integer.parseInt(words[3])];
    revealed = words[4].isEmpty() ? new int[0] : Arrays.stream(words[4].split(",")).mapToInt(Integer::parseInt).toArray();
    params = Arrays.stream(words, 5, words.length).map(word -> all[Integer.parseInt(word)]).toArray(Shape[]::new);
  }

  boolean isLimit() {
    return limited != null;
  }

  /** An object that holds a long beyond 2^53 is as unsupported as that long is. */
  void check(Object made, Calls calls) throws Throwable {
    if (limited.isInstance(made)) result.plainOf(invoker.invoke(new Object[] {made}), calls);
  }

  Object answer(Object[] plain, Calls calls) throws Throwable {
    Object[] args = new Object[params.length];
    for (int at = 0; at < args.length; at++) {
      boolean isResult = plain[at] instanceof Wire.Link && params[at] != Shape.OBJECT;
      args[at] = params[at].make(isResult ? calls.resultAt((Wire.Link) plain[at]) : plain[at], calls);
    }
    Object returned = invoker.invoke(args);
    Object answer = isVoid ? null : result.plainOf(returned, calls);
    if (revealed.length == 0) return answer;
    List<Object> parts = new ArrayList<>();
    if (!isVoid) parts.add(answer);
    for (int at : revealed) parts.add(params[at].plainOf(args[at], calls));
    return parts.toArray();
  }
}
