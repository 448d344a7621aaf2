package samebits.instrument;

import java.nio.*;
import java.util.*;

/** What the probes saw during one batch. oracles/feedback/events.ts describes it, and javascript/log.ts there is its twin. */
public final class Log {
  static final int LINE = 0, BRANCH = 1, NUMBER = 2, TEXT = 3, PATTERN = 4, NUMBER_OFFER = 5, TEXT_OFFER = 6, SPENT = 7, VALUE = 8, TEXT_VALUE = 9;
  private static final double EVERY_COMPARISON = -1, EVERYTHING = -2;
  private static final int STRIDE = 8, GAP = 3, VISITS_KEPT = 8, MOST_EVENTS_OF_A_CASE = 4096, LONGEST_TEXT = 256, MOST_STEPS = 200_000;

  private static final Log closest = new Log(), traced = new Log();
  /** The thread whose probes count, while a case runs. */
  private static Thread listener;
  private static int mutes, batch, turn, row, caseStart, steps;
  private static double watch;

  private double[] numbers = new double[STRIDE * 256];
  private String[] texts = new String[2 * 256];
  private int size;

  public static void beginBatch() {
    batch++;
    closest.size = traced.size = 0;
  }

  public static void beginCase(int caseRow, double caseWatch) {
    listener = Thread.currentThread();
    mutes = steps = 0;
    turn++;
    row = caseRow;
    watch = caseWatch;
    caseStart = traced.size;
  }

  public static void endCase() { listener = null; }

  static boolean isListening() { return listener == Thread.currentThread() && mutes == 0; }

  static void mute(int change) {
    if (listener == Thread.currentThread()) mutes += change;
  }

  /** Whether the event that was just recorded is to be followed by the values that would have matched. */
  static boolean wantsOffers(Site site) { return watch == EVERY_COMPARISON && site.turn == turn && site.visits <= 3; }

  static void record(Site site, int form, double gap, double left, double right) {
    record(site, form, gap, left, right, 0, 0, null, null);
  }

  static void record(Site site, int form, double gap, double left, double right, double leftRest, double rightRest, String leftText, String rightText) {
    if (gap != gap) return;
    if (++steps == MOST_STEPS) {
      traced.put(traced.grow(), site, SPENT, 0, 0, 0, 0, 0, null, null);
      endCase();
    }
    if (site.batch != batch) {
      site.batch = batch;
      Arrays.fill(site.closest, -1);
    }
    int side = gap < 0 ? 0 : gap == 0 ? 1 : 2, slot = site.closest[side];
    if (slot < 0 || Math.abs(gap) < closest.distanceAt(slot)) {
      if (slot < 0) slot = site.closest[side] = closest.grow();
      closest.put(slot, site, form, gap, left, right, leftRest, rightRest, leftText, rightText);
    }
    if (watch == 0 || (slot = slotInTrace(site, form, gap)) < 0) return;
    traced.put(slot, site, form, gap, left, right, leftRest, rightRest, leftText, rightText);
  }

  /** A site's first visits are all kept. Of the later ones, the closest is, and the last, at which a loop may have given up. */
  private static int slotInTrace(Site site, int form, double gap) {
    if (watch != site.key && watch != EVERYTHING && (watch != EVERY_COMPARISON || form == LINE)) return -1;
    if (site.turn != turn) site.visits = 0;
    boolean isLater = site.visits >= VISITS_KEPT && watch != EVERYTHING;
    if (isLater && Math.abs(gap) < traced.distanceAt(site.closestEvent)) return site.closestEvent;
    if (isLater && site.visits > VISITS_KEPT) return site.lastEvent;
    if (traced.size - caseStart >= MOST_EVENTS_OF_A_CASE) return -1;
    site.turn = turn;
    if (site.visits++ < VISITS_KEPT) site.closestEvent = traced.size;
    return site.lastEvent = traced.grow();
  }

  static boolean wantsValues() { return watch == EVERYTHING && isListening(); }

  static void value(Site site, double value, double rest, String text) {
    int slot = slotInTrace(site, VALUE, 0);
    if (slot >= 0) traced.put(slot, site, text == null ? VALUE : TEXT_VALUE, 0, value, 0, rest, 0, text, text == null ? null : "");
  }

  static void offer(Site site, double right, double rightRest, String text) {
    if (traced.size - caseStart >= MOST_EVENTS_OF_A_CASE) return;
    traced.put(traced.grow(), site, text == null ? NUMBER_OFFER : TEXT_OFFER, 0, 0, right, 0, rightRest, "", text);
  }

  private double distanceAt(int slot) { return Math.abs(numbers[slot * STRIDE + GAP]); }

  private int grow() {
    if (size * STRIDE == numbers.length) {
      numbers = Arrays.copyOf(numbers, numbers.length * 2);
      texts = Arrays.copyOf(texts, texts.length * 2);
    }
    return size++;
  }

  private void put(int slot, Site site, int form, double gap, double left, double right, double leftRest, double rightRest, String leftText, String rightText) {
    int at = slot * STRIDE;
    numbers[at] = row;
    numbers[at + 1] = site.key;
    numbers[at + 2] = form;
    numbers[at + GAP] = gap;
    numbers[at + 4] = left;
    numbers[at + 5] = right;
    numbers[at + 6] = leftRest;
    numbers[at + 7] = rightRest;
    texts[2 * slot] = rightText == null ? null : leftText;
    texts[2 * slot + 1] = rightText;
  }

  /** The batch's feedback, as oracles/feedback/encoding.ts reads it. */
  public static byte[] endBatch() {
    ByteBuffer out = ByteBuffer.allocate(closest.byteLength() + traced.byteLength()).order(ByteOrder.LITTLE_ENDIAN);
    closest.writeTo(out);
    traced.writeTo(out);
    return out.array();
  }

  private int byteLength() {
    int length = 4 + size * STRIDE * 8;
    for (int index = 0; index < 2 * size; index++) if (texts[index] != null) length += 2 + 2 * Math.min(texts[index].length(), LONGEST_TEXT);
    return length;
  }

  private void writeTo(ByteBuffer out) {
    out.putInt(size).asDoubleBuffer().put(numbers, 0, size * STRIDE);
    out.position(out.position() + size * STRIDE * 8);
    for (int index = 0; index < 2 * size; index++) {
      if (texts[index] == null) continue;
      int length = Math.min(texts[index].length(), LONGEST_TEXT);
      out.putChar((char) length);
      for (int at = 0; at < length; at++) out.putChar(texts[index].charAt(at));
    }
  }
}
