/** The bytes that have arrived on a pipe and are not yet consumed. */
export class Inbox {
  private buffer = Buffer.allocUnsafe(1 << 18);
  private start = 0;
  private end = 0;

  get length(): number {
    return this.end - this.start;
  }

  receive(chunk: Uint8Array): void {
    if (this.length === 0) this.start = this.end = 0;
    if (this.end + chunk.length > this.buffer.length) {
      const needed = this.length + chunk.length;
      const next = needed * 2 > this.buffer.length ? Buffer.allocUnsafe(needed * 2) : this.buffer;
      this.end = this.buffer.copy(next, 0, this.start, this.end);
      this.start = 0;
      this.buffer = next;
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
  }

  /** Views, like those from `take`, are valid until the next `receive`. */
  peek(): Buffer {
    return this.buffer.subarray(this.start, this.end);
  }

  take(count: number): Buffer {
    this.start += count;
    return this.buffer.subarray(this.start - count, this.start);
  }
}
