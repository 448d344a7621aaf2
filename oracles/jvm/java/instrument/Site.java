package samebits.instrument;

import java.util.*;

/** A place in the code at which a probe reports. */
final class Site {
  /** How the left operand stood to the right, as bits. */
  static final int BELOW = 1, EQUAL = 2, ABOVE = 4, ANY = 7;

  /** Probes name their site by its place in this table. */
  static Site[] all = new Site[1024];
  private static int count;

  final int number;
  /** The same in every JVM, in whatever order the classes load. A double holds it exactly. */
  final double key;
  final Code code;
  final int line;
  /** For each branch that is counted here, the outcomes that take it. */
  int[] branches = {};
  boolean isLine;
  /** Of a switch: its keys in order, and the site of each one's arm, then that of the default. */
  int[] keys;
  Site[] arms;
  /** Of a switch on a string. */
  List<String> labels;

  // The log's notes: the batch and the case in which the site was last met, and its events there.
  int batch, turn, visits, closestEvent, lastEvent;
  final int[] closest = new int[3];

  private Site(Code code, int offset, int part) {
    this.code = code;
    number = count;
    line = code.lineAt(offset);
    long hash = (code.method.owner.hashCode() * 0x9e3779b97f4a7c15L + code.method.signature().hashCode()) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 29) ^ ((long) part << 16) ^ offset) * 0x94d049bb133111ebL;
    key = (hash >>> 16) + 1;
  }

  /** @param part Tells the sites of one instruction apart. */
  static synchronized Site at(Code code, int offset, int part) {
    if (count == all.length) all = Arrays.copyOf(all, count * 2);
    Site site = new Site(code, offset, part);
    return all[count++] = site;
  }
}
