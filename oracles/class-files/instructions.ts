// As much of a method's code (JVMS chapter 6) as tells which fields it uses and what it calls.
import { Cursor, type ConstantPool, type Reference } from './constant-pool.js';

export type Instruction =
  | { readonly kind: 'load'; readonly slot: number }
  | ({ readonly kind: 'getField' | 'putField' | 'call' } & Reference)
  | { readonly kind: 'return' | 'other' };

const [INCREMENT, TABLE_SWITCH, LOOKUP_SWITCH, GET_FIELD, PUT_FIELD, WIDE] = [132, 170, 171, 180, 181, 196];

/** From an opcode, to another, and the bytes of their operands. The rest have none. */
const OPERANDS = [
  ...[[16, 16, 1], [17, 17, 2], [18, 18, 1], [19, 20, 2], [21, 25, 1], [54, 58, 1], [132, 132, 2], [153, 168, 2]],
  ...[[169, 169, 1], [178, 184, 2], [185, 186, 4], [187, 187, 2], [188, 188, 1], [189, 189, 2], [192, 193, 2]],
  ...[[197, 197, 3], [198, 199, 2], [200, 201, 4]],
]; // prettier-ignore

function takeOperands(opcode: number, input: Cursor): Buffer {
  if (opcode === WIDE) return input.take(input.u1() === INCREMENT ? 4 : 2);
  if (opcode !== TABLE_SWITCH && opcode !== LOOKUP_SWITCH) {
    return input.take(OPERANDS.find(([from, to]) => opcode >= from && opcode <= to)?.[2] ?? 0);
  }
  input.take((-input.offset & 3) + 4);
  return input.take(opcode === TABLE_SWITCH ? 4 * (1 - input.u4() + input.u4()) : 8 * input.u4());
}

function instructionOf(opcode: number, operands: Buffer, pool: ConstantPool): Instruction {
  if (opcode >= 21 && opcode <= 45) return { kind: 'load', slot: opcode <= 25 ? operands[0] : (opcode - 26) % 4 };
  if (opcode >= 172 && opcode <= 177) return { kind: 'return' };
  if (opcode < GET_FIELD || opcode > 185) return { kind: 'other' };
  const kind = opcode === GET_FIELD ? 'getField' : opcode === PUT_FIELD ? 'putField' : 'call';
  return { kind, ...pool.reference(operands.readUInt16BE()) };
}

export function readInstructions(code: Buffer, pool: ConstantPool): Instruction[] {
  const input = new Cursor(code);
  const instructions: Instruction[] = [];
  while (input.offset < code.length) {
    const opcode = input.u1();
    instructions.push(instructionOf(opcode, takeOperands(opcode, input), pool));
  }
  return instructions;
}
