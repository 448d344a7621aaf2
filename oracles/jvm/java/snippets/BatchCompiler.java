package samebits.snippets;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles many snippets at once, and gives each its own verdict. One error anywhere makes javac skip its later
 * phases for every file, so the snippets with errors are set aside and the rest taken further, until none is left.
 */
final class BatchCompiler {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "1000000",
          "-XDshould-stop.ifError=" + Resumption.lastCheck());

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final MemoryFiles files = new MemoryFiles(javac.getStandardFileManager(null, Locale.ROOT, null));

  void compile(List<Snippet> snippets) throws IOException {
    for (List<Snippet> left = undecided(snippets); !left.isEmpty(); left = undecided(left)) {
      try {
        new Round(left).run();
      } catch (RuntimeException | Error crash) {
        // The culprit may be one that has just been rejected. If so, the next round does without it.
        if (undecided(left).size() == left.size()) isolate(left, crash);
      }
    }
  }

  private static List<Snippet> undecided(List<Snippet> snippets) {
    return snippets.stream().filter(snippet -> snippet.verdict == null && !snippet.isCompiled).toList();
  }

  /** Halves the batch until the snippet that javac cannot cope with stands alone. */
  private void isolate(List<Snippet> snippets, Throwable crash) throws IOException {
    if (snippets.size() > 1) {
      compile(snippets.subList(0, snippets.size() / 2));
      compile(snippets.subList(snippets.size() / 2, snippets.size()));
      return;
    }
    Throwable cause = crash;
    while (cause.getCause() != null) cause = cause.getCause();
    for (Snippet snippet : snippets) {
      if (cause instanceof StackOverflowError) snippet.verdict = Verdict.overLimit("nesting");
      else if (cause instanceof OutOfMemoryError) snippet.verdict = Verdict.overLimit("memory");
      else snippet.verdict = Verdict.of("unsupported", "javac itself failed: " + cause);
    }
  }

  private static String oneLine(String message) {
    return message.replaceAll("\\s*location: .*", "").replace("symbol:", "").replaceAll("\\s*\\R\\s*", ": ");
  }

  /** One run of javac. Each phase tells the snippets that failed it. */
  private final class Round {
    private final Map<Snippet, Diagnostic<? extends JavaFileObject>> errors = new LinkedHashMap<>();
    /** The snippets with no error so far, by package. */
    private final Map<String, Snippet> sound = new HashMap<>();
    private final JavacTask task;

    Round(List<Snippet> snippets) {
      for (Snippet snippet : snippets) sound.put(snippet.packageName, snippet);
      List<Unit> units = snippets.stream().map(Snippet::unit).toList();
      task = (JavacTask) javac.getTask(Writer.nullWriter(), files, this::note, OPTIONS, null, units);
    }

    private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
      if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
      if (!(diagnostic.getSource() instanceof Unit unit)) throw new IllegalStateException(diagnostic.toString());
      errors.putIfAbsent(unit.snippet, diagnostic);
    }

    void run() throws IOException {
      task.parse();
      boolean parsed = passed(true);
      if (sound.isEmpty()) return;
      Iterable<? extends Element> classes = task.analyze();
      boolean isClean = passed(false) && parsed;
      if (isClean) task.generate();
      else if (!sound.isEmpty()) Resumption.generate(task, soundAmong(classes));
      if (passed(false)) sound.values().forEach(snippet -> snippet.isCompiled = isClean || !snippet.classes.isEmpty());
    }

    private List<Element> soundAmong(Iterable<? extends Element> classes) {
      List<Element> wanted = new ArrayList<>();
      for (Element type : classes) if (sound.containsKey(String.valueOf(type.getEnclosingElement()))) wanted.add(type);
      return wanted;
    }

    private boolean passed(boolean isSyntax) {
      errors.forEach((snippet, error) -> {
        if (sound.remove(snippet.packageName) == null) return;
        String reason = snippet.withoutWrapper(oneLine(error.getMessage(Locale.ROOT)));
        int offset = ((Unit) error.getSource()).sourceOffset(error.getPosition());
        snippet.reject(new Rejection(reason, offset), error.getCode(), isSyntax);
      });
      boolean passed = errors.isEmpty();
      errors.clear();
      return passed;
    }
  }
}
