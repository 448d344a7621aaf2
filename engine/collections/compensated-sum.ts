/**
 * Kahan's summation, as `DoubleStream`, `DoubleSummaryStatistics` and `Collectors.summingDouble` do it in a
 * sequential stream.
 */
export class CompensatedSum {
  count = 0;
  private sum = 0;
  /** How much too large `sum` is. */
  private excess = 0;
  /** An infinite term makes `excess` NaN, so a plain sum is kept to say which infinity it was. */
  private plainSum = 0;

  add(term: number): void {
    const corrected = term - this.excess;
    const sum = this.sum + corrected;
    this.excess = sum - this.sum - corrected;
    this.sum = sum;
    this.plainSum += term;
    this.count++;
  }

  get total(): number {
    const total = this.sum - this.excess;
    return Number.isNaN(total) && Math.abs(this.plainSum) === Infinity ? this.plainSum : total;
  }
}
