/** The engine declines to answer. This says nothing of what Java does, so the harness counts the case as unsupported. */
export class UnsupportedCase extends RangeError {}
