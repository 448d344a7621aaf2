package samebits.snippets;

import com.sun.source.util.JavacTask;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import javax.lang.model.element.Element;

/**
 * Has javac write the classes that passed its checks although others did not, which saves checking them all again.
 * The public API cannot do that. Where these internals are closed or have changed, the caller starts afresh.
 */
final class Resumption {
  private Resumption() {}

  /** The phase that must have run before classes can be written. JDK 25 added one after the flow analysis. */
  static String lastCheck() {
    try {
      return Class.forName("com.sun.tools.javac.comp.CompileStates$CompileState").getField("WARN").getName();
    } catch (ReflectiveOperationException older) {
      return "FLOW";
    }
  }

  static void generate(JavacTask task, List<Element> classes) {
    try {
      Object context = task.getClass().getMethod("getContext").invoke(task);
      Class<?> log = Class.forName("com.sun.tools.javac.util.Log");
      log.getField("nerrors").setInt(log.getMethod("instance", context.getClass()).invoke(null, context), 0);
      task.getClass().getMethod("generate", Iterable.class).invoke(task, classes);
    } catch (InvocationTargetException crash) {
      throw new IllegalStateException(crash.getCause());
    } catch (ReflectiveOperationException closed) {
      // No class has been written, which the caller sees.
    }
  }
}
