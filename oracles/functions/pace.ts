import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';

const MAX_STRIDE = 4096;
const QUICK_STRIDE = 512;
const STRIDE_MS = 0.25;
const CASES_UNTIL_TRUSTED = 500_000;
const PROMISES_UNTIL_TRUSTED = 2000;

/** What has been seen of one function's speed, which decides how closely it is watched. */
export class Pace {
  /** Cases between looks at the clock. */
  stride = 1;
  hasHung = false;
  cases = 0;
  promises = 0;
  private readonly maxStride: number;

  constructor({ params }: Operation) {
    // Beside converting an object, a look at the clock costs nothing.
    this.maxStride = params.every(isPrimitive) ? MAX_STRIDE : 1;
  }

  /** It has never hung, and a time limit would cost more than its calls: a batch of quick ones, or each promise. */
  get isTrusted(): boolean {
    if (this.hasHung) return false;
    return (
      this.promises >= PROMISES_UNTIL_TRUSTED || (this.cases >= CASES_UNTIL_TRUSTED && this.stride >= QUICK_STRIDE)
    );
  }

  recordStride(tookMs: number): void {
    this.stride = tookMs < STRIDE_MS ? Math.min(this.stride * 2, this.maxStride) : (this.stride + 1) >> 1;
  }
}
