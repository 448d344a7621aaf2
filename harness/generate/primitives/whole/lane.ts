import { wholeEdges } from './edges.js';

const wordsOf = (longs: BigInt64Array): Int32Array => new Int32Array(longs.buffer, longs.byteOffset, longs.length * 2);

/** Whole numbers of any width while they are being generated. All are held as longs, and built in 32-bit halves. */
export class WholeLane {
  readonly words: Int32Array;
  readonly edges: BigInt64Array;
  private readonly edgeWords: Int32Array;

  constructor(
    readonly width: number,
    readonly values: BigInt64Array,
  ) {
    this.words = wordsOf(values);
    this.edges = wholeEdges(width);
    this.edgeWords = wordsOf(this.edges);
  }

  setWords(row: number, high: number, low: number): void {
    this.words[2 * row] = low;
    this.words[2 * row + 1] = high;
  }

  setEdge(row: number, edge: number): void {
    this.setWords(row, this.edgeWords[2 * edge + 1], this.edgeWords[2 * edge]);
  }

  /** `whole` is any double that is a whole number. The row wraps, as a long does. */
  set(row: number, whole: number): void {
    const high = Math.floor(whole / 0x100000000);
    this.setWords(row, high, whole - high * 0x100000000);
  }

  addWords(row: number, high: number, low: number): void {
    const before = this.words[2 * row];
    const sum = (before + low) | 0;
    const carry = ((before & low) | ((before | low) & ~sum)) >>> 31;
    this.setWords(row, (this.words[2 * row + 1] + high + carry) | 0, sum);
  }

  addSmall(row: number, int: number): void {
    this.addWords(row, int >> 31, int);
  }

  /** Adds exactly, so a number of more than 53 bits can be built from terms. */
  add(row: number, whole: number): void {
    const high = Math.floor(whole / 0x100000000);
    this.addWords(row, high | 0, (whole - high * 0x100000000) | 0);
  }

  /** Wraps each row to the type's width. */
  round(size: number): void {
    if (this.width === 64) return;
    const { words } = this;
    const spare = 32 - this.width;
    for (let row = 0; row < size; row++) {
      const low = (words[2 * row] << spare) >> spare;
      this.setWords(row, low >> 31, low);
    }
  }
}
