package samebits.snippets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Just enough of Java's lexical grammar to cut a snippet into pieces: words, quoted literals, comments and brackets.
 * Brackets that balance here cannot close the class or method that a piece is put in. All else is javac's to judge.
 */
final class Tokens {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final String TEXT_BLOCK = "\"\"\"";

  private static final class Token {
    String text;
    int start;
    int end;
    int partner;
  }

  private final List<Token> tokens = new ArrayList<>();
  /** The source with its Unicode escapes translated (JLS 3.3). */
  private final String text;
  /** Where each character of that text, and its end, stands in the source. */
  private final int[] origin;
  private int deepest;

  Tokens(String source) throws Rejection {
    origin = new int[source.length() + 1];
    text = translateEscapes(source);
    for (int at = skipBlanks(0); at < text.length(); at = skipBlanks(at)) {
      int end = endOfToken(at);
      Token token = new Token();
      token.text = text.substring(at, end);
      token.start = origin[at];
      token.end = origin[end];
      tokens.add(token);
      at = end;
    }
    pairBrackets();
  }

  int count() {
    return tokens.size();
  }

  /** How deeply brackets nest. */
  int depth() {
    return deepest;
  }

  /** The most tokens in a row with no comma, semicolon or brace, as in `1 + 1 + …`, each link of which nests. */
  int longestChain() {
    int longest = 0;
    int length = 0;
    for (Token token : tokens) {
      length = ",;{}".contains(token.text) ? 0 : length + 1;
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /** Empty past the last token. */
  String text(int index) {
    return index < tokens.size() ? tokens.get(index).text : "";
  }

  boolean is(int index, String expected) {
    return text(index).equals(expected);
  }

  boolean isWord(int index) {
    return index < tokens.size() && Character.isJavaIdentifierStart(text(index).codePointAt(0));
  }

  /** The offset in the source at which the tokens before this one end. */
  int offsetBefore(int index) {
    return index == 0 ? 0 : tokens.get(Math.min(index, count()) - 1).end;
  }

  /** The index of the next token; for an opening bracket, of the one after its partner. */
  int after(int index) {
    return index < tokens.size() ? Math.max(index, tokens.get(index).partner) + 1 : tokens.size();
  }

  private String translateEscapes(String source) {
    StringBuilder translated = new StringBuilder();
    boolean escaped = false;
    for (int at = 0; at < source.length(); ) {
      origin[translated.length()] = at;
      char next = source.charAt(at++);
      int digits = at;
      while (next == '\\' && !escaped && source.startsWith("u", digits)) digits++;
      if (digits > at && digits + 4 <= source.length() && source.substring(digits, digits + 4).matches("\\p{XDigit}+")) {
        next = (char) Integer.parseInt(source, digits, digits + 4, 16);
        at = digits + 4;
      } else {
        escaped = next == '\\' && !escaped;
      }
      translated.append(next);
    }
    origin[translated.length()] = source.length();
    return translated.toString();
  }

  private int skipBlanks(int from) throws Rejection {
    int at = from;
    while (at < text.length()) {
      if (" \t\f\r\n".indexOf(text.charAt(at)) >= 0) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !endsLine(at)) at++;
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) throw new Rejection("unclosed comment", origin[at]);
        at = close + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private boolean endsLine(int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private int endOfToken(int start) throws Rejection {
    if (text.startsWith(TEXT_BLOCK, start)) return endOfQuoted(start, TEXT_BLOCK, "text block");
    if (text.charAt(start) == '"') return endOfQuoted(start, "\"", "string literal");
    if (text.charAt(start) == '\'') return endOfQuoted(start, "'", "character literal");
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return Math.max(end, start + 1);
  }

  private int endOfQuoted(int start, String quote, String kind) throws Rejection {
    for (int at = start + quote.length(); at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(quote, at)) return at + quote.length();
      if (endsLine(at) && !quote.equals(TEXT_BLOCK)) break;
    }
    throw new Rejection("unclosed " + kind, origin[start]);
  }

  private void pairBrackets() throws Rejection {
    Deque<Token> open = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      char first = token.text.charAt(0);
      if (OPENERS.indexOf(first) >= 0) {
        open.push(token);
        deepest = Math.max(deepest, open.size());
      } else if (CLOSERS.indexOf(first) >= 0) {
        if (open.isEmpty() || OPENERS.indexOf(open.peek().text) != CLOSERS.indexOf(first)) {
          throw new Rejection("'" + first + "' closes nothing", token.start);
        }
        open.pop().partner = index;
      }
    }
    if (!open.isEmpty()) throw new Rejection("'" + open.peek().text + "' is never closed", open.peek().start);
  }
}
