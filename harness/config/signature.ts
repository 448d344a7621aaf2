// A member as a user writes it, and which of a config's entries are about a member.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Member } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import { splitTypes } from '../../values/type-scope.js';
import { sourceName } from '../classes/class-library.js';
import type { CheckedConfig, ClassPairing, Pairing } from './load-config.js';

export interface Signature {
  readonly className: string;
  /** `new` for a constructor. */
  readonly name: string;
  /** Undefined if they were left out. */
  readonly params?: readonly string[];
}

type Named = Pick<Member, 'id' | 'className' | 'name' | 'erased'>;

const NAME = String.raw`[\p{ID_Continue}$]+`;
const SIGNATURE = new RegExp(String.raw`^((?:${NAME}\.)*${NAME})[.#](${NAME})(?:\(([^()]*)\))?$`, 'u');

/** @param written `com.acme.Tax.vat(long,int)`, or `new com.acme.Cart(int)`. */
export function parseSignature(written: string): Signature {
  const tidy = written.replace(/^\s*new\s+([^(]+)/, '$1.new').replace(/\s/g, '');
  const [, className, name, list] = SIGNATURE.exec(tidy) ?? [];
  if (className === undefined) {
    throw new UserError(`"${written}" is not a method's signature. Write it like com.acme.Tax.vat(long,int).`);
  }
  const params =
    list === undefined
      ? undefined
      : splitTypes(list).map((type) => sourceName(type.replace(/<.*>/, '').replace('...', '[]')));
  return { className: sourceName(className), name: name === 'constructor' ? 'new' : name, params };
}

/** A parameter's class may be written with as much of its package as the user likes. */
export function matches({ className, name, params }: Signature, member: Named): boolean {
  if (className !== member.className || name !== member.name) return false;
  const shown = splitTypes(/\((.*)\)/.exec(member.id)?.[1] ?? '');
  const fits = (param: string, at: number): boolean =>
    param === shown[at] || `.${sourceName(member.erased[at])}`.endsWith(`.${param}`);
  return params === undefined || (params.length === member.erased.length && params.every(fits));
}

export function classPairingOf({ classes }: CheckedConfig, { className }: Named): ClassPairing | undefined {
  return classes.find(({ name }) => sourceName(name) === className);
}

export function inClass({ name }: ClassPairing, { signature }: Pairing): Signature {
  return parseSignature(`${name}.${signature}`);
}

/** An entry of `methods` comes before one in the member's class, and one with parameters before one without. */
export function pairingOf(config: CheckedConfig, member: Named): Pairing | undefined {
  const isCatalogued = ({ signature }: Pairing): boolean => findOperation(signature) !== undefined;
  const owner = classPairingOf(config, member);
  const own = owner?.methods.filter((pairing) => matches(inClass(owner, pairing), member)) ?? [];
  const general = config.methods.filter(
    (pairing) => !isCatalogued(pairing) && matches(parseSignature(pairing.signature), member),
  );
  const isExact = ({ signature }: Pairing): boolean => signature.includes('(');
  return general.find(isExact) ?? general[0] ?? own.find(isExact) ?? own[0];
}
