package samebits.snippets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import samebits.snippets.Unit.Ending;

/** One snippet on its way through javac. It ends with either its classes or a verdict. */
final class Snippet {
  private static final String NO_TYPE_FOR_VAR = "compiler.err.cant.infer.local.var.type";
  private static final String STRAY_YIELD = "compiler.err.no.switch.expression";
  /** javac's time grows with the square of a chain's length. */
  private static final int TOKENS_PER_LEVEL = 40;

  final String source;
  final String packageName;
  /** Class files by binary name. */
  final Map<String, byte[]> classes = new LinkedHashMap<>();
  /** Set if it will not be run. */
  Verdict verdict;
  boolean isCompiled;

  private final Deque<Ending> endings = new ArrayDeque<>();
  private Outline outline;
  private Rejection rejection;

  Snippet(String source, int index, Limits limits) {
    this.source = source;
    packageName = "snippet$" + index;
    try {
      Tokens tokens = new Tokens(source);
      if (tokens.depth() > limits.nesting() || tokens.longestChain() > limits.nesting() * TOKENS_PER_LEVEL) {
        verdict = Verdict.overLimit("nesting");
        return;
      }
      outline = new Outline(tokens, source.length());
      endings.addAll(possibleEndings(Unit.lastOfBody(outline)));
    } catch (Rejection unbalanced) {
      verdict = Verdict.rejected(unbalanced);
    } catch (StackOverflowError tooDeep) {
      verdict = Verdict.overLimit("nesting");
    }
  }

  private static List<Ending> possibleEndings(Outline.Piece last) {
    return switch (last == null ? Outline.Kind.NOTHING : last.kind()) {
      case EXPRESSION -> List.of(Ending.VALUE, Ending.VOID_CALL, Ending.NULL);
      case SIMPLE_STATEMENT, SWITCH -> List.of(Ending.AS_WRITTEN, Ending.VALUE, Ending.NULL);
      default -> List.of(Ending.AS_WRITTEN);
    };
  }

  Unit unit() {
    return new Unit(this, outline, endings.peek());
  }

  boolean isWrapper(String className) {
    return className.equals(packageName + "." + Unit.WRAPPER);
  }

  /** Takes javac's first error: the snippet is read another way if that could help, and is rejected if not. */
  void reject(Rejection error, String code, boolean isSyntax) {
    Ending tried = endings.pop();
    classes.clear();
    if (rejection == null || !isSyntax) rejection = error;
    boolean misread = tried == Ending.VALUE ? code.equals(NO_TYPE_FOR_VAR) : isSyntax || code.startsWith(STRAY_YIELD);
    if (!misread || endings.isEmpty()) verdict = Verdict.rejected(rejection);
  }

  /** Text with the package and the wrapper taken out of class names, since the user wrote neither. */
  String withoutWrapper(String text) {
    String prefix = packageName + ".";
    return text.replace(prefix, "").replace(Unit.WRAPPER + "$", "").replace(Unit.WRAPPER + ".", "");
  }
}
