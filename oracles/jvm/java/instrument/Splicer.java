package samebits.instrument;

import java.nio.ByteBuffer;
import java.util.*;

/**
 * Puts runs of instructions in front of a method's own, and moves all that names an offset. A run never jumps and
 * leaves the stack as it found it, so the verifier needs no new frame, and no old instruction changes its meaning.
 */
final class Splicer {
  /** What a run may use beyond the method's own. */
  private static final int EXTRA_STACK = 8, EXTRA_LOCALS = 8;
  private static final int UNINITIALIZED = 8, OBJECT = 7;

  private final Code code;
  private final Map<Integer, Bytes> runs;
  /** By old offset: where its run now starts, which is where jumps arrive, and where the instruction itself does. */
  private final int[] entries, places;
  private final Bytes out = new Bytes();

  private Splicer(Code code, Map<Integer, Bytes> runs) {
    this.code = code;
    this.runs = runs;
    entries = new int[code.length() + 1];
    places = new int[code.length() + 1];
  }

  /** The new body of the Code attribute. The names of local variables are left out. */
  static byte[] splice(Code code, Map<Integer, Bytes> runs) {
    return new Splicer(code, runs).write();
  }

  private byte[] write() {
    int length = layOut();
    if (length > 0xffff || code.maxLocals + EXTRA_LOCALS > 0xffff) throw new TooLarge();
    out.u2(code.maxStack + EXTRA_STACK).u2(code.maxLocals + EXTRA_LOCALS).u4(length);
    for (int offset = 0; offset < code.length(); offset = code.after(offset)) {
      if (runs.containsKey(offset)) out.all(runs.get(offset).toByteArray());
      writeInstruction(offset);
    }
    out.u2(code.handlers.length / 4);
    for (int index = 0; index < code.handlers.length; index++) {
      out.u2(index % 4 == 3 ? code.handlers[index] : entries[code.handlers[index]]);
    }
    out.u2(Integer.signum(code.linesName) + Integer.signum(code.framesName));
    if (code.linesName != 0) {
      out.u2(code.linesName).u4(2 + 4 * code.lines.size()).u2(code.lines.size());
      for (Map.Entry<Integer, Integer> line : code.lines.entrySet()) out.u2(entries[line.getKey()]).u2(line.getValue());
    }
    if (code.framesName != 0) {
      byte[] frames = movedFrames();
      out.u2(code.framesName).u4(frames.length).all(frames);
    }
    return out.toByteArray();
  }

  private int layOut() {
    int place = 0;
    for (int offset = 0; offset < code.length(); offset = code.after(offset)) {
      entries[offset] = place;
      if (runs.containsKey(offset)) place += runs.get(offset).size();
      places[offset] = place;
      boolean isPadded = Opcodes.isSwitch(code.opcodeAt(offset));
      place = code.after(offset) + (isPadded ? Opcodes.operandsOfSwitch(place) - Opcodes.operandsOfSwitch(offset) : place - offset);
    }
    return entries[code.length()] = place;
  }

  private int jump(int from, int distance) { return entries[from + distance] - places[from]; }

  private void writeInstruction(int offset) {
    int opcode = code.opcodeAt(offset);
    if (Opcodes.isShortJump(opcode)) {
      int distance = jump(offset, code.bytes.getShort(offset + 1));
      if (distance != (short) distance) throw new TooLarge();
      out.u1(opcode).u2(distance);
    } else if (opcode == Opcodes.GOTO_W || opcode == Opcodes.JSR_W) {
      out.u1(opcode).u4(jump(offset, code.bytes.getInt(offset + 1)));
    } else if (Opcodes.isSwitch(opcode)) {
      out.u1(opcode).all(new byte[Opcodes.operandsOfSwitch(places[offset]) - places[offset] - 1]);
      for (int at = Opcodes.operandsOfSwitch(offset), word = 0; at < code.after(offset); at += 4, word++) {
        boolean isJump = word == 0 || (word >= 3 && (opcode == Opcodes.TABLESWITCH || word % 2 == 1));
        out.u4(isJump ? jump(offset, code.bytes.getInt(at)) : code.bytes.getInt(at));
      }
    } else {
      out.part(code.bytes.array(), offset, code.after(offset));
    }
  }

  /** JVMS 4.7.4. The short kinds of frame hold their distance in their tag, so they become the long kinds. */
  private byte[] movedFrames() {
    ByteBuffer in = ByteBuffer.wrap(code.frames);
    int count = Bytes.u2(in);
    Bytes frames = new Bytes().u2(count);
    for (int offset = -1, previous = -1; count > 0; count--) {
      int tag = in.get() & 0xff;
      offset += 1 + (tag < 128 ? tag % 64 : Bytes.u2(in));
      if (tag < 128) tag = tag < 64 ? 251 : 247;
      frames.u1(tag).u2(entries[offset] - previous - 1);
      previous = entries[offset];
      if (tag == 255) {
        for (int localsThenStack = 0; localsThenStack < 2; localsThenStack++) {
          int types = Bytes.u2(in);
          copyTypes(in, frames.u2(types), types);
        }
      } else {
        copyTypes(in, frames, tag == 247 ? 1 : tag - 251);
      }
    }
    return frames.toByteArray();
  }

  private void copyTypes(ByteBuffer in, Bytes frames, int count) {
    for (; count > 0; count--) {
      int tag = in.get();
      frames.u1(tag);
      if (tag == OBJECT) frames.u2(Bytes.u2(in));
      if (tag == UNINITIALIZED) frames.u2(places[Bytes.u2(in)]);
    }
  }
}
