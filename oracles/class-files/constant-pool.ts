/** Big-endian bytes, as a class file has them. */
export class Cursor {
  offset = 0;

  constructor(private readonly bytes: Buffer) {}

  take(count: number): Buffer {
    return this.bytes.subarray(this.offset, (this.offset += count));
  }

  u1(): number {
    return this.bytes.readUInt8(this.offset++);
  }

  u2(): number {
    return this.bytes.readUInt16BE((this.offset += 2) - 2);
  }

  u4(): number {
    return this.bytes.readInt32BE((this.offset += 4) - 4);
  }

  list<Item>(read: (place: number) => Item, count = this.u2()): Item[] {
    return Array.from({ length: count }, (_, place) => read(place));
  }
}

/** A field or a method that code refers to. */
export interface Reference {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

const [TEXT, LONG, DOUBLE] = [1, 5, 6];
/** By tag, where it is not 4. */
const ENTRY_BYTES: Record<number, number> = { [LONG]: 8, [DOUBLE]: 8, 7: 2, 8: 2, 15: 3, 16: 2, 19: 2, 20: 2 };

export class ConstantPool {
  private readonly entries: Buffer[] = [];

  constructor(input: Cursor) {
    for (let index = 1, count = input.u2(); index < count; index++) {
      const tag = input.u1();
      this.entries[index] = input.take(tag === TEXT ? input.u2() : (ENTRY_BYTES[tag] ?? 4));
      if (tag === LONG || tag === DOUBLE) index++;
    }
  }

  text(index: number): string {
    return this.entries[index]?.toString() ?? '';
  }

  /** With dots between its packages. */
  className(index: number): string {
    return this.text(this.entries[index].readUInt16BE()).replaceAll('/', '.');
  }

  reference(index: number): Reference {
    const entry = this.entries[index];
    const member = this.entries[entry.readUInt16BE(2)];
    const [name, descriptor] = [0, 2].map((at) => this.text(member.readUInt16BE(at)));
    return { owner: this.className(entry.readUInt16BE()), name, descriptor };
  }
}
