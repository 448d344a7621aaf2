// What it means for a snippet when an operation of the engine throws.
import { UserError } from '../../../support/user-error.js';
import type { Operation } from '../../catalogue/operation.js';
import * as has from '../../core/behaviours.js';
import { SizeLimitError, Throwable } from '../../core/exceptions.js';
import { UnsupportedCase } from '../../core/unsupported-case.js';
import type { Machine } from '../machine/machine.js';
import { LimitReached, unsupported } from '../outcome/problems.js';
import { Guest } from './guest.js';

/** Where a null that the engine refuses is a NullPointerException in Java. */
const REJECTS_NULL =
  /^(new )?(Big(Decimal|Integer)|MathContext|String(Builder|Buffer)?|Float|Double|\w+(?=\.compareTo))\b/;

/** The classes whose exceptions the engine words as the JDK does. */
const WORDED_AS_JAVA =
  /^(Byte|Short|Integer|Long|Float|Double|(Strict)?Math|Big\w+|MathContext|Random|String|(Decimal|Number)Format)$/;

function isWordedAsJava(
  { owner, name }: Operation,
  args: readonly unknown[],
  error: Throwable,
  { jdk }: Machine,
): boolean {
  if (!WORDED_AS_JAVA.test(owner) || name === 'parseUnsignedLong' || error.name === 'NullPointerException')
    return false;
  if (args.flat().some((arg) => arg instanceof Guest)) return false;
  // JDK 25 has a new reader of floating-point numerals, which words some complaints differently.
  if (!has.rewordedNumeralErrors(jdk) || error.name !== 'NumberFormatException') return true;
  if (owner === 'BigDecimal') return name !== 'valueOf';
  return (owner !== 'Float' && owner !== 'Double') || !/^[^!-~]|[^!-~]$|0x|\..*\./i.test(String(args[0]));
}

export function translateFailure(
  error: unknown,
  operation: Operation,
  args: readonly unknown[],
  machine: Machine,
): never {
  if (error instanceof SizeLimitError) throw new LimitReached('length', `a result is too large. ${error.message}`);
  if (error instanceof UserError || error instanceof UnsupportedCase) unsupported(undefined, error.message);
  if (error instanceof Throwable && !isWordedAsJava(operation, args, error, machine)) machine.raise(error.name);
  if (!(error instanceof TypeError) || !args.includes(null)) throw error;
  if (/^(Byte|Short|Integer|Long)\.(parse|valueOf)/.test(operation.id)) machine.raise('NumberFormatException');
  if (REJECTS_NULL.test(operation.id) && operation.name !== 'format') machine.raise('NullPointerException');
  unsupported(undefined, `null as an argument of ${operation.id}`);
}
