package samebits.snippets;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.SimpleJavaFileObject;
import samebits.snippets.Outline.Piece;

/** A snippet as a compilation unit, in a package of its own, with the way back from its text to the snippet's. */
final class Unit extends SimpleJavaFileObject {
  static final String WRAPPER = "$Snippet";
  static final String BODY = "$run";
  private static final String IMPORTS =
      "import java.math.*; import java.text.*; import java.util.*; import java.util.concurrent.TimeUnit;";

  /** How the last piece is read. Which reading is right depends on its type, so javac is asked about each in turn. */
  enum Ending {
    /** `var` gives the expression the type that it has standing alone. */
    VALUE("var $result = (", "\n); $answer($result);"),
    /** `var` refuses the type of `null`. */
    NULL("Object $result = (", "\n); $answer($result);"),
    VOID_CALL("", "\n;"),
    AS_WRITTEN("", "");

    final String before;
    final String after;

    Ending(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  private record Copy(int at, int from, int length) {}

  final Snippet snippet;
  private final StringBuilder text = new StringBuilder();
  private final List<Copy> copies = new ArrayList<>();

  Unit(Snippet snippet, Outline outline, Ending ending) {
    super(URI.create("memory:///" + snippet.packageName + "/" + WRAPPER + ".java"), Kind.SOURCE);
    this.snippet = snippet;
    text.append("package ").append(snippet.packageName).append("; ").append(IMPORTS);
    if (isWholeProgram(outline)) {
      for (Piece piece : outline.pieces) if (piece.kind() != Outline.Kind.PACKAGE) copy(piece.start(), piece.end());
    } else {
      wrap(outline, ending);
    }
  }

  /** The last piece that runs, if any does. */
  static Piece lastOfBody(Outline outline) {
    return outline.pieces.stream().filter(Unit::runs).reduce((earlier, later) -> later).orElse(null);
  }

  private static boolean runs(Piece piece) {
    return switch (piece.kind()) {
      case STATEMENT, SIMPLE_STATEMENT, SWITCH, EXPRESSION -> true;
      default -> false;
    };
  }

  /** An ordinary Java file is compiled as it stands, so that its classes keep their privacy from each other. */
  private static boolean isWholeProgram(Outline outline) {
    for (Piece piece : outline.pieces) {
      if (runs(piece) || piece.kind() == Outline.Kind.MEMBER) return false;
      if (piece.modifiers().stream().anyMatch(Outline.MEMBER_MODIFIERS::contains)) return false;
    }
    return outline.declaresMain();
  }

  private void wrap(Outline outline, Ending ending) {
    for (Piece piece : outline.pieces) if (piece.kind() == Outline.Kind.IMPORT) copy(piece.start(), piece.end());
    text.append("\nclass " + WRAPPER + " extends " + Answering.class.getName() + " {");
    for (Piece piece : outline.pieces) {
      if (piece.kind() != Outline.Kind.TYPE && piece.kind() != Outline.Kind.MEMBER) continue;
      text.append(piece.modifiers().contains("static") ? "\n" : "\nstatic ");
      copy(piece.start(), piece.end());
    }
    Piece last = lastOfBody(outline);
    if (last != null) {
      text.append("\nstatic void " + BODY + "() throws java.lang.Throwable {");
      for (Piece piece : outline.pieces) {
        if (piece == last) end(piece, ending);
        else if (runs(piece) || piece.kind() == Outline.Kind.NOTHING) copy(piece.start(), piece.end());
      }
      text.append("\n}");
    }
    text.append("\n}");
  }

  private void end(Piece last, Ending ending) {
    boolean dropsSemicolon = last.kind() == Outline.Kind.SIMPLE_STATEMENT && ending != Ending.AS_WRITTEN;
    text.append(' ').append(ending.before);
    copy(last.start(), dropsSemicolon ? last.lastToken() : last.end());
    text.append(ending.after);
  }

  private void copy(int from, int to) {
    copies.add(new Copy(text.length(), from, to - from));
    text.append(snippet.source, from, to);
  }

  /** The offset in the snippet for one in this unit. Text of the wrapper counts as the end of what precedes it. */
  int sourceOffset(long position) {
    int offset = 0;
    for (Copy copy : copies) {
      if (copy.at <= position) offset = copy.from + (int) Math.min(position - copy.at, copy.length);
    }
    return offset;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A public class may have any name. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return !simpleName.endsWith("-info");
  }
}
