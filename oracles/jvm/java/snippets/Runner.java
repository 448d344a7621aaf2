package samebits.snippets;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

/** Compiles a batch of snippets together, then runs each alone. */
public final class Runner {
  /** javac recurses once or more for each level of nesting, and for each operand in a chain such as `a + b + c`. */
  private static final long COMPILER_STACK_BYTES_PER_LEVEL = 128 << 10;

  private final BatchCompiler compiler = new BatchCompiler();
  private final Limits limits;

  public Runner(Limits limits) {
    this.limits = limits;
  }

  /** Whether a snippet left a thread running. Only the end of the JVM stops it, so no more should be run here. */
  public boolean isSpoiled() {
    return BatchRun.hasRunaway();
  }

  /** The verdicts in order, up to and including the first that spoils the JVM. */
  public List<Verdict> run(List<String> sources) throws Exception {
    FutureTask<List<Snippet>> compilation = new FutureTask<>(() -> compile(sources));
    long stackBytes = Math.min(limits.nesting() * COMPILER_STACK_BYTES_PER_LEVEL, 1L << 30);
    new Thread(null, compilation, "javac", Math.max(stackBytes, 8L << 20)).start();
    return new BatchRun(compilation.get(), limits).run();
  }

  private List<Snippet> compile(List<String> sources) throws Exception {
    List<Snippet> snippets = new ArrayList<>();
    for (String source : sources) snippets.add(new Snippet(source, snippets.size(), limits));
    compiler.compile(snippets);
    return snippets;
  }
}
