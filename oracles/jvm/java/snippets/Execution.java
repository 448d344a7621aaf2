package samebits.snippets;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** One run of one compiled snippet, with its own standard streams. */
final class Execution {
  /** HotSpot keeps this many frames of a stack trace. An overflow with fewer was thrown by the snippet itself. */
  private static final int FULL_TRACE = 1024;
  private static final PrintStream NOWHERE = new PrintStream(OutputStream.nullOutputStream());
  private static volatile Execution current;

  /** Unwinds a snippet whose verdict is already in. */
  private static final class Stopped extends Error {
    private static final long serialVersionUID = 1;
  }

  private final Snippet snippet;
  private final ClassLoader loader;
  private final Limits limits;
  private final StringBuilder printed = new StringBuilder();
  private volatile String answer = "void";
  private final long deadline;
  private volatile Verdict verdict;

  Execution(Snippet snippet, ClassLoader loader, Limits limits) {
    this.snippet = snippet;
    this.loader = loader;
    this.limits = limits;
    deadline = System.nanoTime() + limits.milliseconds() * 1_000_000;
  }

  static Execution current() {
    return current;
  }

  /** Runs the snippet on this thread, which must have a thread group to itself. */
  Verdict run() {
    current = this;
    Locale.setDefault(Locale.US);
    System.setIn(InputStream.nullInputStream());
    System.setOut(new CapturedOutput(this::print));
    System.setErr(NOWHERE);
    invoke();
    Thread.interrupted();
    while (verdict == null && hasStartedThreads()) LockSupport.parkNanos(1_000_000);
    settle(Verdict.of(answer, ""));
    return verdict;
  }

  /** The verdict on a snippet that is still running when its time is up; else null. Another thread asks. */
  Verdict verdictIfOverdue() {
    if (System.nanoTime() - deadline < 0) return null;
    settle(Verdict.overLimit("seconds"));
    return verdict;
  }

  /** As for a whole JVM, the run lasts until every thread that is not a daemon has ended. */
  private static boolean hasStartedThreads() {
    Thread[] threads = new Thread[Thread.activeCount()];
    int count = Thread.enumerate(threads);
    for (int index = 0; index < count; index++) {
      if (threads[index] != Thread.currentThread() && !threads[index].isDaemon()) return true;
    }
    return false;
  }

  void answer(String text) {
    if (text.length() > limits.length()) stop(Verdict.overLimit("length"));
    answer = text;
  }

  /** Ends the snippet here. Nothing that its `catch` and `finally` blocks go on to do changes the verdict. */
  void stop(Verdict reason) {
    settle(reason);
    throw new Stopped();
  }

  private synchronized void settle(Verdict reason) {
    if (verdict != null) return;
    String output = printed.toString().replace(System.lineSeparator(), "\n");
    verdict =
        new Verdict(
            snippet.withoutWrapper(reason.answer()),
            snippet.withoutWrapper(output),
            snippet.withoutWrapper(reason.message()),
            reason.limit(),
            reason.offset());
  }

  private void invoke() {
    try {
      if (!isVerifiable()) return;
      Method entry = findEntry();
      if (entry == null) return;
      entry.setAccessible(true);
      Object[] args = entry.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]};
      entry.invoke(Modifier.isStatic(entry.getModifiers()) ? null : instantiate(entry.getDeclaringClass()), args);
    } catch (InvocationTargetException thrown) {
      settle(verdictOn(thrown.getCause()));
    } catch (Throwable thrown) {
      settle(verdictOn(thrown));
    }
  }

  /** javac now and then emits a class that the JVM refuses. Java has no answer then, as when javac crashes. */
  private boolean isVerifiable() throws ClassNotFoundException {
    try {
      // Listing its methods links a class, and runs none of its code.
      for (String name : snippet.classes.keySet()) Class.forName(name, false, loader).getDeclaredMethods();
      return true;
    } catch (VerifyError failure) {
      String reason = failure.getMessage().lines().findFirst().orElse("");
      settle(Verdict.of("unsupported", "javac emitted a class that fails verification: " + reason));
      return false;
    }
  }

  private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
    var constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  /** The wrapper's body, else a `main`. With neither, only the wrapper's static fields are initialized. */
  private Method findEntry() throws ClassNotFoundException {
    Method main = null;
    for (String name : snippet.classes.keySet()) {
      boolean isWrapper = snippet.isWrapper(name);
      for (Method method : Class.forName(name, isWrapper, loader).getDeclaredMethods()) {
        if (isWrapper && method.getName().equals(Unit.BODY)) return method;
        if (isMain(method) && (main == null || isWrapper)) main = method;
      }
    }
    return main;
  }

  private static boolean isMain(Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    return method.getName().equals("main")
        && (parameters.length == 0 || (parameters.length == 1 && parameters[0] == String[].class));
  }

  private static Verdict verdictOn(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    if (thrown instanceof StackOverflowError && trace.length >= FULL_TRACE) return Verdict.overLimit("depth");
    String message = thrown.getMessage() == null ? "" : thrown.getMessage();
    if (thrown instanceof OutOfMemoryError) {
      if (message.matches("(?i).*(heap|overhead).*")) return Verdict.overLimit("memory");
      if (message.matches("(?i).*(size|length).*")) return Verdict.overLimit("length");
    }
    return Verdict.of("throws " + thrown.getClass().getSimpleName(), message);
  }

  private synchronized void print(String text) {
    if (printed.length() + (long) text.length() > limits.length()) stop(Verdict.overLimit("length"));
    printed.append(text);
  }
}
