/** How far every number in a result may be from Java's. One that is within any of the limits passes. */
export interface Tolerance {
  /** In units of the last place: of a float's or a double's bits, of a BigDecimal's scale, or 1 for a whole number. */
  readonly ulps?: number;
  /** As a share of Java's number. */
  readonly relative?: number;
  readonly absolute?: number;
  /** 1.5 passes for 1.50. Without it, a BigDecimal must have Java's scale, whatever the other limits. */
  readonly ignoreScale?: boolean;
}
