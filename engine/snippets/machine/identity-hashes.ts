import { remembered } from '../model/remembered.js';
import { nameOf } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';
import { classOf, type Reference } from './values.js';

/**
 * An identity hash code changes from run to run, so a snippet may not see one. A hash table can do with any, at the
 * price of its order.
 */
export class IdentityHashes {
  private readonly invented = new Map<Reference, number>();
  /** The depth of calls at which a table is asking. Deeper down, it is the snippet's own code that asks. */
  private allowedAt = -1;
  private uses = 0;

  constructor(private readonly calls: { readonly depth: number }) {}

  of(value: Reference): number {
    if (this.calls.depth !== this.allowedAt) {
      unsupported(undefined, `the identity hash code of ${nameOf(classOf(value))}, which changes from run to run`);
    }
    this.uses++;
    return remembered(this.invented, value, () => Math.imul(this.invented.size + 1, 0x61c88647) >>> 1);
  }

  allowing(hash: () => number): [hash: number, isInvented: boolean] {
    const { allowedAt, uses } = this;
    this.allowedAt = this.calls.depth;
    try {
      return [hash(), this.uses > uses];
    } finally {
      this.allowedAt = allowedAt;
    }
  }
}
