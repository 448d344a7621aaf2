package samebits.instrument;

import static samebits.instrument.Opcodes.*;

import java.util.*;

/** Chooses a method's sites, and writes for each the instructions that copy its operands and call a probe. */
final class MethodProbes {
  private static final String PROBES = "samebits/instrument/Probes";
  /** In the order of the instructions that load and store them. */
  private static final String KINDS = "IJFDL";
  /** The outcomes on which `ifeq` to `ifle` jump. */
  private static final int[] JUMPS_ON = {Site.EQUAL, Site.EQUAL, Site.BELOW, Site.BELOW, Site.ABOVE, Site.ABOVE};
  private static final int LINE = 0, OPERANDS = 1, RESULT = 2, FIRST_ARM = 3;
  /** The results of `i2l` to `i2s`. */
  private static final String CONVERTED = "JFDIFDIJDIJFIII";

  final List<Site> sites = new ArrayList<>();
  final Map<Integer, Bytes> runs = new HashMap<>();
  private final Code code;
  private final boolean showsValues;
  private int offset, previous = -1;
  /** Branches before this offset are the compiler's way of finding a string's arm, and are not counted. */
  private int countsFrom;

  /** @param showsValues Whether results get probes too. They only serve to point at the line of a finding. */
  MethodProbes(Code code, boolean showsValues) {
    this.code = code;
    this.showsValues = showsValues;
    for (; offset < code.length(); previous = offset, offset = code.after(offset)) {
      if (code.method.name.equals("<clinit>")) muteInitializer();
      else probeInstruction(code.opcodeAt(offset));
    }
  }

  /** An initialiser runs in whichever case comes first, so what it decides says nothing of that case. */
  private void muteInitializer() {
    if (offset == 0) call("mute", "");
    if (code.opcodeAt(offset) == RETURN) call("unmute", "");
  }

  /** Shows what the instruction before this one has left on the stack. */
  private void probeResult(int opcode) {
    String kind = "";
    if (opcode >= IADD && opcode < IINC) kind = String.valueOf(KINDS.charAt((opcode - IADD) % (opcode < ISHL ? 4 : 2)));
    else if (opcode > IINC && opcode <= I2S) kind = String.valueOf(CONVERTED.charAt(opcode - IINC - 1));
    else if (isCall(opcode)) kind = code.memberAt(previous).resultKind();
    if (kind.isEmpty()) return;
    Site site = Site.at(code, previous, RESULT);
    sites.add(site);
    probe("value", kind, kind, site);
  }

  private void probeInstruction(int opcode) {
    if (showsValues) probeResult(code.opcodeAt(previous));
    if (offset == 0 || code.lines.containsKey(offset)) {
      Site site = site(LINE);
      site.isLine = true;
      probe("reach", "", "", site);
    }
    if (opcode == LCMP) probe("compare", "JJ", "JJ", site(OPERANDS));
    else if (opcode == FCMPL || opcode == FCMPG) probe("compare", "FF", "FF", site(OPERANDS));
    else if (opcode == DCMPL || opcode == DCMPG) probe("compare", "DD", "DD", site(OPERANDS));
    else if (opcode >= IFEQ && opcode <= IFLE) probe(followsDecision() ? "branch" : "compare", "I", "I", branch(JUMPS_ON[opcode - IFEQ]));
    else if (opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE) probe("compare", "II", "II", branch(JUMPS_ON[opcode - IF_ICMPEQ]));
    else if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) probe("branch", "LL", "LL", branch(Site.EQUAL));
    else if (opcode == IFNULL || opcode == IFNONNULL) probe("branch", "L", "L", branch(Site.EQUAL));
    else if (isSwitch(opcode) && !isHashOfSwitch(previous)) probeSwitch();
    else if (isHashOfSwitch(offset)) probeStringSwitch();
    else if (isCall(opcode) && opcode != INVOKESPECIAL) probeCall(opcode);
  }

  /** Whether the number that is tested only stands for a decision, whose own operands say more. */
  private boolean followsDecision() {
    int opcode = code.opcodeAt(previous);
    if (!isCall(opcode)) return opcode >= LCMP && opcode <= DCMPG;
    Member called = code.memberAt(previous);
    return called.descriptor.endsWith("Z") || (called.owner.startsWith("java/") && called.name.matches("compare.*|signum"));
  }

  private boolean isHashOfSwitch(int at) {
    return code.opcodeAt(at) == INVOKEVIRTUAL && isSwitch(code.opcodeAt(code.after(at)))
        && code.memberAt(at).toString().equals("java/lang/String.hashCode()I");
  }

  private void probeStringSwitch() {
    int switchAt = code.after(offset), end = code.defaultOfSwitch(switchAt);
    Set<Integer> hashes = code.armsOfSwitch(switchAt).keySet();
    Site site = site(OPERANDS);
    site.labels = new ArrayList<>();
    for (String text : code.owner.pool.strings()) if (hashes.contains(text.hashCode())) site.labels.add(text);
    // javac follows with a second switch, on the arm's number. Other compilers go straight to the arms.
    if (end < code.length() && isSwitch(code.opcodeAt(code.after(end)))) countsFrom = end;
    probe("select", "L", "L", site);
  }

  private void probeSwitch() {
    int fallback = code.defaultOfSwitch(offset);
    Map<Integer, Integer> targets = code.armsOfSwitch(offset);
    targets.values().removeAll(Collections.singleton(fallback));
    Site site = site(OPERANDS);
    site.keys = new int[targets.size()];
    site.arms = new Site[targets.size() + 1];
    Map<Integer, Site> arms = new HashMap<>();
    int index = 0;
    for (Map.Entry<Integer, Integer> target : targets.entrySet()) {
      if (!arms.containsKey(target.getValue())) arms.put(target.getValue(), arm(arms.size(), true));
      site.keys[index] = target.getKey();
      site.arms[index++] = arms.get(target.getValue());
    }
    site.arms[index] = arm(arms.size(), !arms.isEmpty() && !isImpossibleDefault(fallback));
    probe("select", "I", "I", site);
  }

  /** The compiler gives a switch that names every constant of an enum a default that throws. */
  private boolean isImpossibleDefault(int at) {
    return code.opcodeAt(at) == NEW
        && code.owner.pool.className(code.indexAt(at)).matches("java/lang/(MatchException|IncompatibleClassChangeError)");
  }

  private void probeCall(int opcode) {
    Member called = code.memberAt(offset);
    String operands = (opcode == INVOKESTATIC ? "" : "L") + called.parameterKinds();
    String probe = WatchedCalls.probeOf(called, operands);
    if (probe != null && offset >= countsFrom) probe(probe.split(":")[0], probe.split(":")[1], operands, site(OPERANDS));
  }

  private Site site(int part) {
    Site site = Site.at(code, offset, part);
    sites.add(site);
    return site;
  }

  private Site arm(int number, boolean counts) {
    Site site = site(FIRST_ARM + number);
    if (counts) site.branches = new int[] {Site.ANY};
    return site;
  }

  private Site branch(int outcomes) {
    Site site = site(OPERANDS);
    boolean isAssertSwitch = code.opcodeAt(previous) == GETSTATIC && code.memberAt(previous).name.equals("$assertionsDisabled");
    if (offset >= countsFrom && !isAssertSwitch) site.branches = new int[] {outcomes, Site.ANY - outcomes};
    return site;
  }

  /** Gives the probe the first of the operands that lie on the stack, and leaves them all there. */
  private void probe(String name, String taken, String operands, Site site) {
    boolean isShallow = taken.equals(operands) && slotsOf(operands) <= 2;
    if (!isShallow) {
      for (int index = operands.length() - 1; index >= 0; index--) local(ISTORE, operands, index);
      for (int index = 0; index < operands.length(); index++) local(ILOAD, operands, index);
      for (int index = 0; index < taken.length(); index++) local(ILOAD, operands, index);
    } else if (!operands.isEmpty()) {
      run().u1(slotsOf(operands) == 1 ? DUP : DUP2);
    }
    if (site.number <= Short.MAX_VALUE) run().u1(SIPUSH).u2(site.number);
    else run().u1(LDC_W).u2(code.owner.pool.addInteger(site.number));
    call(name, taken + "I");
  }

  private static int slotsOf(String kinds) {
    int slots = 0;
    for (char kind : kinds.toCharArray()) slots += kind == 'J' || kind == 'D' ? 2 : 1;
    return slots;
  }

  private void local(int intOpcode, String operands, int index) {
    int opcode = intOpcode + KINDS.indexOf(operands.charAt(index));
    int slot = code.maxLocals + slotsOf(operands.substring(0, index));
    if (slot <= 0xff) run().u1(opcode).u1(slot);
    else run().u1(WIDE).u1(opcode).u2(slot);
  }

  private void call(String name, String kinds) {
    Member probe = new Member(PROBES, name, "(" + kinds.replace("L", "Ljava/lang/Object;") + ")V");
    run().u1(INVOKESTATIC).u2(code.owner.pool.addMethod(probe));
  }

  private Bytes run() {
    if (!runs.containsKey(offset)) runs.put(offset, new Bytes());
    return runs.get(offset);
  }
}
