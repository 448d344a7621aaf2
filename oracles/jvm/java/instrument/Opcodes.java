package samebits.instrument;

import java.nio.ByteBuffer;

/** The instructions that matter here, and the length of every one (JVMS 6.5). */
final class Opcodes {
  static final int BIPUSH = 16, SIPUSH = 17, LDC = 18, LDC_W = 19, LDC2_W = 20, ILOAD = 21, ISTORE = 54;
  static final int DUP = 89, DUP2 = 92, IADD = 96, ISHL = 120, IINC = 132, I2S = 147, LCMP = 148, FCMPL = 149, FCMPG = 150, DCMPL = 151, DCMPG = 152;
  static final int IFEQ = 153, IFLE = 158, IF_ICMPEQ = 159, IF_ICMPLE = 164, IF_ACMPEQ = 165, IF_ACMPNE = 166;
  static final int JSR = 168, RET = 169, TABLESWITCH = 170, LOOKUPSWITCH = 171, RETURN = 177, GETSTATIC = 178;
  static final int INVOKEVIRTUAL = 182, INVOKESPECIAL = 183, INVOKESTATIC = 184, INVOKEINTERFACE = 185;
  static final int INVOKEDYNAMIC = 186, NEW = 187, NEWARRAY = 188, ANEWARRAY = 189, CHECKCAST = 192, INSTANCEOF = 193;
  static final int WIDE = 196, MULTIANEWARRAY = 197, IFNULL = 198, IFNONNULL = 199, GOTO_W = 200, JSR_W = 201;

  static boolean isShortJump(int opcode) {
    return (opcode >= IFEQ && opcode <= JSR) || opcode == IFNULL || opcode == IFNONNULL;
  }

  static boolean isSwitch(int opcode) {
    return opcode == TABLESWITCH || opcode == LOOKUPSWITCH;
  }

  static boolean isCall(int opcode) {
    return opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE;
  }

  /** A switch's operands start at the next multiple of four. */
  static int operandsOfSwitch(int offset) {
    return (offset + 4) & ~3;
  }

  static int lengthAt(ByteBuffer code, int offset) {
    int opcode = code.get(offset) & 0xff;
    int operands = operandsOfSwitch(offset);
    if (opcode == TABLESWITCH) return operands - offset + 16 + 4 * (code.getInt(operands + 8) - code.getInt(operands + 4));
    if (opcode == LOOKUPSWITCH) return operands - offset + 8 + 8 * code.getInt(operands + 4);
    if (opcode == WIDE) return (code.get(offset + 1) & 0xff) == IINC ? 6 : 4;
    if (opcode == INVOKEINTERFACE || opcode == INVOKEDYNAMIC || opcode == GOTO_W || opcode == JSR_W) return 5;
    if (opcode == MULTIANEWARRAY) return 4;
    if (isShortJump(opcode) || (opcode >= GETSTATIC && opcode <= NEW)) return 3;
    if ((opcode >= ILOAD && opcode < ILOAD + 5) || (opcode >= ISTORE && opcode < ISTORE + 5)) return 2;
    switch (opcode) {
      case SIPUSH: case LDC_W: case LDC2_W: case IINC: case ANEWARRAY: case CHECKCAST: case INSTANCEOF: return 3;
      case BIPUSH: case LDC: case RET: case NEWARRAY: return 2;
      default: return 1;
    }
  }
}
