package samebits.instrument;

import java.nio.ByteBuffer;
import java.util.*;

/** A method's Code attribute (JVMS 4.7.3). An offset counts bytes from its first instruction. */
final class Code {
  final ClassFile owner;
  final Member method;
  /** By the compiler, as a bridge is. Its branches are in nobody's source. */
  final boolean isGenerated;
  /** Where the attribute's body lies in the class file. */
  final int start, end;
  final int maxStack, maxLocals;
  final ByteBuffer bytes;
  /** Four numbers for each: from, to, handler, type. */
  final int[] handlers;
  /** The source line that starts at an offset. */
  final TreeMap<Integer, Integer> lines = new TreeMap<>();
  /** The indexes of these attributes' names, or 0. */
  int linesName, framesName;
  byte[] frames;

  Code(ClassFile owner, Member method, boolean isGenerated, ByteBuffer in) {
    this.owner = owner;
    this.method = method;
    this.isGenerated = isGenerated;
    start = in.position();
    maxStack = Bytes.u2(in);
    maxLocals = Bytes.u2(in);
    bytes = ByteBuffer.wrap(Bytes.take(in, in.getInt()));
    handlers = new int[4 * Bytes.u2(in)];
    for (int index = 0; index < handlers.length; index++) handlers[index] = Bytes.u2(in);
    for (int count = Bytes.u2(in); count > 0; count--) {
      int name = Bytes.u2(in);
      ByteBuffer body = ByteBuffer.wrap(Bytes.take(in, in.getInt()));
      if (owner.pool.text(name).equals("StackMapTable")) {
        framesName = name;
        frames = body.array();
      } else if (owner.pool.text(name).equals("LineNumberTable")) {
        linesName = name;
        for (int left = Bytes.u2(body); left > 0; left--) lines.put(Bytes.u2(body), Bytes.u2(body));
      }
    }
    end = in.position();
  }

  int length() { return bytes.limit(); }
  int opcodeAt(int offset) { return offset < 0 || offset >= length() ? -1 : bytes.get(offset) & 0xff; }
  int after(int offset) { return offset + Opcodes.lengthAt(bytes, offset); }
  int indexAt(int offset) { return bytes.getChar(offset + 1); }
  Member memberAt(int offset) { return owner.pool.member(indexAt(offset)); }

  /** 0 if the class was compiled without lines. */
  int lineAt(int offset) {
    Map.Entry<Integer, Integer> entry = lines.floorEntry(offset);
    return entry == null ? 0 : entry.getValue();
  }

  /** What the instruction pushes, if that is a constant worth knowing; otherwise null. */
  Object constantAt(int offset) {
    switch (opcodeAt(offset)) {
      case Opcodes.BIPUSH: return (int) bytes.get(offset + 1);
      case Opcodes.SIPUSH: return (int) bytes.getShort(offset + 1);
      case Opcodes.LDC: return owner.pool.value(bytes.get(offset + 1) & 0xff);
      case Opcodes.LDC_W: case Opcodes.LDC2_W: return owner.pool.value(indexAt(offset));
      default: return null;
    }
  }

  int defaultOfSwitch(int offset) { return offset + bytes.getInt(Opcodes.operandsOfSwitch(offset)); }

  /** The offset at which each key goes on. */
  TreeMap<Integer, Integer> armsOfSwitch(int offset) {
    TreeMap<Integer, Integer> arms = new TreeMap<>();
    int operands = Opcodes.operandsOfSwitch(offset);
    boolean isTable = opcodeAt(offset) == Opcodes.TABLESWITCH;
    for (int at = operands + 12, index = 0; at < after(offset); at += isTable ? 4 : 8, index++) {
      arms.put(isTable ? bytes.getInt(operands + 4) + index : bytes.getInt(at - 4), offset + bytes.getInt(at));
    }
    return arms;
  }
}
