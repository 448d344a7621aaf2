package samebits.snippets;

/** Why a snippet does not compile, and where in its own text. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  final int offset;

  Rejection(String reason, int offset) {
    super(reason, null, false, false);
    this.offset = offset;
  }
}
