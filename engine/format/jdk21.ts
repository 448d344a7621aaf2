// The numeric part of java.lang.String, as JDK 21 has it.
import { formatOf, type Format } from './format.js';

export { hashCode } from '../lang/string.js';

/** Java's `printf`: `String.format('%,.2f', 1234.565)` is `1,234.57`. A locale may come first. */
export const format: Format = /* @__PURE__ */ formatOf(21);
