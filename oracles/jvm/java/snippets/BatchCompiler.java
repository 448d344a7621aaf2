package samebits.snippets;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles many snippets at once, and gives each its own verdict. One error anywhere makes javac skip its later
 * phases for every file, so the snippets with errors are set aside and the rest compiled again, until none is left.
 */
final class BatchCompiler {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "1000000", "-XDshould-stop.ifError=FLOW");

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final MemoryFiles files = new MemoryFiles(javac.getStandardFileManager(null, Locale.ROOT, null));

  void compile(List<Snippet> snippets) throws IOException {
    try {
      List<Snippet> doubtful = undecided(snippets);
      while (!doubtful.isEmpty()) {
        Round round = new Round(doubtful);
        if (!round.parses()) {
          doubtful = undecided(doubtful);
        } else if (!round.checks()) {
          doubtful = undecided(List.copyOf(round.errors.keySet()));
        } else {
          if (doubtful.size() == undecided(snippets).size() && round.generates()) return;
          break;
        }
      }
      List<Snippet> sound = undecided(snippets);
      while (!sound.isEmpty() && !new Round(sound).generates()) sound = undecided(sound);
    } catch (RuntimeException | Error crash) {
      isolate(undecided(snippets), crash);
    }
  }

  private static List<Snippet> undecided(List<Snippet> snippets) {
    return snippets.stream().filter(snippet -> snippet.verdict == null).toList();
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

  /** One run of javac. Each phase says whether it passed, and tells the snippets that failed it. */
  private final class Round {
    final Map<Snippet, Diagnostic<? extends JavaFileObject>> errors = new LinkedHashMap<>();
    private final JavacTask task;

    Round(List<Snippet> snippets) {
      List<Unit> units = snippets.stream().map(Snippet::unit).toList();
      task = (JavacTask) javac.getTask(Writer.nullWriter(), files, this::note, OPTIONS, null, units);
    }

    private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
      if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
      if (!(diagnostic.getSource() instanceof Unit unit)) throw new IllegalStateException(diagnostic.toString());
      errors.putIfAbsent(unit.snippet, diagnostic);
    }

    boolean parses() throws IOException {
      task.parse();
      return passed(true);
    }

    boolean checks() throws IOException {
      task.analyze();
      return passed(false);
    }

    boolean generates() throws IOException {
      task.generate();
      return passed(false);
    }

    private boolean passed(boolean isSyntax) {
      errors.forEach((snippet, error) -> {
        String reason = snippet.withoutWrapper(oneLine(error.getMessage(Locale.ROOT)));
        int offset = ((Unit) error.getSource()).sourceOffset(error.getPosition());
        snippet.reject(new Rejection(reason, offset), error.getCode(), isSyntax);
      });
      return errors.isEmpty();
    }
  }
}
