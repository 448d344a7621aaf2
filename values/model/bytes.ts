// Little-endian bytes, to and from a pipe.

export class ByteWriter {
  private buffer = Buffer.allocUnsafe(1024);
  private view = new DataView(this.buffer.buffer, this.buffer.byteOffset);
  private length = 0;

  /** Makes room for `count` bytes and gives their offset. It may replace `buffer` and `view`. */
  private claim(count: number): number {
    const offset = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(this.length * 4);
      this.buffer.copy(larger, 0, 0, offset);
      this.buffer = larger;
      this.view = new DataView(larger.buffer, larger.byteOffset);
    }
    return offset;
  }

  byte(value: number): void {
    const offset = this.claim(1);
    this.buffer[offset] = value;
  }

  int(value: number): void {
    const offset = this.claim(4);
    this.view.setInt32(offset, value, true);
  }

  long(value: bigint): void {
    const offset = this.claim(8);
    this.view.setBigInt64(offset, value, true);
  }

  float(value: number): void {
    const offset = this.claim(4);
    this.view.setFloat32(offset, value, true);
  }

  double(value: number): void {
    const offset = this.claim(8);
    this.view.setFloat64(offset, value, true);
  }

  /** A count n, then n Latin-1 bytes; or ~n, then n UTF-16 units, which carries lone surrogates intact. */
  text(value: string): void {
    const header = this.claim(4 + value.length);
    const { buffer } = this;
    let seen = 0;
    for (let index = 0; index < value.length; index++) {
      const unit = value.charCodeAt(index);
      buffer[header + 4 + index] = unit;
      seen |= unit;
    }
    this.view.setInt32(header, seen > 0xff ? ~value.length : value.length, true);
    if (seen <= 0xff) return;
    this.claim(value.length);
    this.buffer.write(value, header + 4, 'utf16le');
  }

  /** A count n, then n big-endian bytes of magnitude, with ~n for a negative number; or 0, then a long. */
  bigInteger(value: bigint): void {
    if (BigInt.asIntN(64, value) === value) {
      this.int(0);
      this.long(value);
      return;
    }
    const hex = (value < 0n ? -value : value).toString(16);
    const count = (hex.length + 1) >> 1;
    this.int(value < 0n ? ~count : count);
    const offset = this.claim(count);
    this.buffer.write(hex.length & 1 ? `0${hex}` : hex, offset, 'hex');
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}

export class ByteReader {
  private readonly view: DataView;
  private offset = 0;
  private latin1?: string;

  /** @param holdsAnswers Its values are results, in which the order of a hash table means nothing. */
  constructor(
    private readonly buffer: Buffer,
    readonly holdsAnswers = false,
  ) {
    this.view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  }

  private pass(count: number): number {
    this.offset += count;
    return this.offset - count;
  }

  /** A byte that is still to be read. */
  peek(ahead = 0): number {
    return this.buffer[this.offset + ahead];
  }

  byte(): number {
    return this.view.getInt8(this.pass(1));
  }

  int(): number {
    return this.view.getInt32(this.pass(4), true);
  }

  long(): bigint {
    return this.view.getBigInt64(this.pass(8), true);
  }

  float(): number {
    return this.view.getFloat32(this.pass(4), true);
  }

  double(): number {
    return this.view.getFloat64(this.pass(8), true);
  }

  bytes(count: number): Buffer {
    return this.buffer.subarray(this.pass(count), this.offset);
  }

  text(): string {
    const count = this.int();
    // One call into Node for the whole message costs less than one for each text.
    if (count >= 0) return (this.latin1 ??= this.buffer.toString('latin1')).slice(this.pass(count), this.offset);
    return this.buffer.toString('utf16le', this.pass(~count * 2), this.offset);
  }

  bigInteger(): bigint {
    const count = this.int();
    if (count === 0) return this.long();
    const magnitude = BigInt(`0x${this.buffer.toString('hex', this.pass(count < 0 ? ~count : count), this.offset)}`);
    return count < 0 ? -magnitude : magnitude;
  }
}
