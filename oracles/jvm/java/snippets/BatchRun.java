package samebits.snippets;

import java.util.ArrayList;
import java.util.List;

/** Runs compiled snippets one after another on one thread, while the caller's watches the time. */
final class BatchRun {
  private static final long WATCH_MILLISECONDS = 20;
  private static final ThreadGroup THREADS = new ThreadGroup("snippets");

  private final List<Snippet> snippets;
  private final Limits limits;
  private final List<Verdict> verdicts = new ArrayList<>();
  private Execution running;
  private boolean isOver;

  BatchRun(List<Snippet> snippets, Limits limits) {
    this.snippets = snippets;
    this.limits = limits;
  }

  /** Whether a snippet left a thread running. Only the end of the JVM stops it. */
  static boolean hasRunaway() {
    return THREADS.activeCount() > 0;
  }

  /** The verdicts in order, up to and including that of the first snippet that leaves a thread running. */
  List<Verdict> run() throws InterruptedException {
    Thread thread = new Thread(THREADS, this::runAll, "main", limits.stackBytes());
    thread.start();
    do thread.join(WATCH_MILLISECONDS);
    while (thread.isAlive() && !giveUpIfOverdue());
    return verdicts;
  }

  private void runAll() {
    ClassLoader loader = new SnippetLoader(snippets);
    for (Snippet snippet : snippets) {
      Verdict verdict = snippet.verdict != null ? snippet.verdict : begin(snippet, loader).run();
      if (!record(verdict) || THREADS.activeCount() > 1) return;
    }
  }

  private synchronized Execution begin(Snippet snippet, ClassLoader loader) {
    return running = new Execution(snippet, loader, limits);
  }

  /** False if the watcher has ended the batch. */
  private synchronized boolean record(Verdict verdict) {
    if (!isOver) verdicts.add(verdict);
    running = null;
    return !isOver;
  }

  private synchronized boolean giveUpIfOverdue() {
    Verdict verdict = running == null ? null : running.verdictIfOverdue();
    if (verdict != null) verdicts.add(verdict);
    return isOver = verdict != null;
  }
}
