package samebits.snippets;

/**
 * What became of a snippet. `offset` is where a compile error stands, else -1; `limit` names the limit that was hit.
 * Texts that do not apply are empty.
 */
public record Verdict(String answer, String output, String message, String limit, int offset) {
  static Verdict of(String answer, String message) {
    return new Verdict(answer, "", message, "", -1);
  }

  static Verdict rejected(Rejection rejection) {
    return new Verdict("does not compile", "", rejection.getMessage(), "", rejection.offset);
  }

  static Verdict overLimit(String limit) {
    return new Verdict("unsupported", "", "", limit, -1);
  }
}
