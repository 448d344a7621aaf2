package samebits.snippets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A snippet cut into its top-level pieces, which together cover all its text. The cutting is done here, and not with
 * the engine's parser, so that no fault of the engine can reach the reference's answer.
 */
final class Outline {
  enum Kind {
    PACKAGE,
    IMPORT,
    /** A class, record, enum or interface. */
    TYPE,
    /** A method, a field or a static initializer. */
    MEMBER,
    STATEMENT,
    /** A statement such as `x + 1;`, which may turn out to be an expression with a semicolon after it. */
    SIMPLE_STATEMENT,
    SWITCH,
    /** What is left at the end with no semicolon. */
    EXPRESSION,
    /** An empty statement, or the blanks and comments at the end. */
    NOTHING
  }

  /** `lastToken` is the offset at which the tokens before its last one end. */
  record Piece(Kind kind, int start, int lastToken, int end, Set<String> modifiers) {}

  private static final Set<String> MODIFIERS =
      Set.of("public", "protected", "private", "static", "final", "abstract", "strictfp", "synchronized", "native",
          "transient", "volatile", "sealed");
  /** These cannot stand on a local variable, so they make a declaration a field. */
  static final Set<String> MEMBER_MODIFIERS = Set.of("static", "private", "protected");
  private static final Set<String> NOT_A_TYPE = Set.of("new", "else", "do", "return", "throw", "assert", "yield");

  final List<Piece> pieces = new ArrayList<>();
  private final Tokens tokens;

  Outline(Tokens tokens, int length) {
    this.tokens = tokens;
    for (int at = 0; at < tokens.count(); ) at = readPiece(at);
    int end = tokens.offsetBefore(tokens.count());
    pieces.add(new Piece(Kind.NOTHING, end, end, length, Set.of()));
  }

  boolean declaresMain() {
    for (int at = 0; at < tokens.count(); at++) {
      if (tokens.is(at, "void") && tokens.is(at + 1, "main") && tokens.is(at + 2, "(")) return true;
    }
    return false;
  }

  private int readPiece(int start) {
    if (tokens.is(start, ";")) return add(Kind.NOTHING, start, start + 1, Set.of());
    if (tokens.is(start, "package") && start == 0 && isQualifiedName(1)) {
      return add(Kind.PACKAGE, start, past(";", start), Set.of());
    }
    if (tokens.is(start, "import")) return add(Kind.IMPORT, start, past(";", start), Set.of());
    List<String> words = new ArrayList<>();
    int head = skipModifiers(start, words);
    Set<String> modifiers = Set.copyOf(words);
    if (startsType(head)) return add(Kind.TYPE, start, past("{", head), modifiers);
    if (startsMethod(head) || (modifiers.contains("static") && tokens.is(head, "{"))) {
      return add(Kind.MEMBER, start, past("{", head), modifiers);
    }
    if (modifiers.contains("public") || modifiers.stream().anyMatch(MEMBER_MODIFIERS::contains)) {
      return add(Kind.MEMBER, start, past(";", head), modifiers);
    }
    return readStatement(start);
  }

  private int readStatement(int start) {
    int end = endOfCompound(start);
    if (tokens.is(start, "switch") && end == tokens.count()) return add(Kind.SWITCH, start, end, Set.of());
    if (end >= 0 && !(tokens.is(start, "switch") && continuesExpression(end))) {
      return add(Kind.STATEMENT, start, end, Set.of());
    }
    end = past(";", start);
    return add(tokens.is(end - 1, ";") ? Kind.SIMPLE_STATEMENT : Kind.EXPRESSION, start, end, Set.of());
  }

  private int add(Kind kind, int start, int end, Set<String> modifiers) {
    pieces.add(
        new Piece(kind, tokens.offsetBefore(start), tokens.offsetBefore(end - 1), tokens.offsetBefore(end), modifiers));
    return end;
  }

  /** The index after the next such token outside brackets, with all it encloses; the end if there is none. */
  private int past(String text, int from) {
    int at = from;
    while (at < tokens.count() && !tokens.is(at, text)) at = tokens.after(at);
    return tokens.after(at);
  }

  private boolean isQualifiedName(int start) {
    int at = start;
    while (tokens.isWord(at) && tokens.is(at + 1, ".")) at += 2;
    return tokens.isWord(at) && tokens.is(at + 1, ";");
  }

  private int skipModifiers(int start, List<String> found) {
    int at = start;
    while (true) {
      if (tokens.is(at, "@") && !tokens.is(at + 1, "interface")) {
        at += 2;
        while (tokens.is(at, ".")) at += 2;
        if (tokens.is(at, "(")) at = tokens.after(at);
      } else if (tokens.is(at, "non") && tokens.is(at + 1, "-") && tokens.is(at + 2, "sealed")) {
        at += 3;
      } else if (MODIFIERS.contains(tokens.text(at)) && !tokens.is(at + 1, "(")) {
        found.add(tokens.text(at++));
      } else {
        return at;
      }
    }
  }

  private boolean startsType(int at) {
    return switch (tokens.text(at)) {
      case "class", "interface", "enum", "@" -> true;
      case "record" -> tokens.isWord(at + 1) && (tokens.is(at + 2, "(") || tokens.is(at + 2, "<"));
      default -> false;
    };
  }

  /** A result type, a name, parameters and a body. */
  private boolean startsMethod(int start) {
    int at = start;
    while (tokens.isWord(at) ? !NOT_A_TYPE.contains(tokens.text(at)) : isPartOfType(at)) at = tokens.after(at);
    if (at < start + 2 || !tokens.is(at, "(") || !tokens.isWord(at - 1) || tokens.is(at - 1, "switch")) return false;
    int next = tokens.after(at);
    while (tokens.is(next, "[")) next = tokens.after(next);
    return tokens.is(next, "{") || tokens.is(next, "throws");
  }

  private boolean isPartOfType(int at) {
    return at < tokens.count() && ".,<>?&[".contains(tokens.text(at));
  }

  /** Whether what follows a `switch` can only be the rest of an expression. */
  private boolean continuesExpression(int at) {
    return tokens.is(at, ";") ? at + 1 == tokens.count() : "*/%<>=&|^?".contains(tokens.text(at));
  }

  private int endOfStatement(int start) {
    int end = endOfCompound(start);
    return end >= 0 ? end : past(";", start);
  }

  /** The end of a statement that holds other statements; -1 for any other. */
  private int endOfCompound(int start) {
    int afterHeader = tokens.after(start + 1);
    return switch (tokens.text(start)) {
      case "{" -> tokens.after(start);
      case "for", "while" -> endOfStatement(afterHeader);
      case "switch", "synchronized" -> tokens.after(afterHeader);
      case "do" -> past(";", endOfStatement(start + 1));
      case "if" -> {
        int end = endOfStatement(afterHeader);
        yield tokens.is(end, "else") ? endOfStatement(end + 1) : end;
      }
      case "try" -> {
        int end = past("{", start);
        while (tokens.is(end, "catch") || tokens.is(end, "finally")) end = past("{", end);
        yield end;
      }
      default -> {
        boolean labelled = tokens.isWord(start) && tokens.is(start + 1, ":") && !tokens.is(start + 2, ":");
        yield labelled ? endOfStatement(start + 2) : -1;
      }
    };
  }
}
