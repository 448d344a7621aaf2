// From a signature as a user writes it to an operation, with the types that the JVM finds in the class.
import { isPrimitive, unboxed, type JavaType } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { batchOf } from '../../oracles/batch.js';
import { didYouMean } from '../../support/did-you-mean.js';
import type { Oracle } from '../../oracles/oracle.js';
import { userMethod, type UserMethod } from '../../oracles/user-method.js';

interface Declared {
  readonly isStatic: boolean;
  readonly result: JavaType;
  /** `vat(long,int)` */
  readonly signature: string;
}

const OBJECT_TYPES = ['String', 'BigInteger', 'BigDecimal', 'RoundingMode', 'MathContext'];
const SIGNATURE = /^((?:[\p{ID_Continue}$]+\.)*[\p{ID_Continue}$]+)[.#]([\p{ID_Continue}$]+)(\([^()]*\))?$/u;

function isSupported(type: JavaType): boolean {
  return isPrimitive(unboxed(type)) || OBJECT_TYPES.includes(type) || isPrimitive(type.replace(/\[\]$/, ''));
}

async function methodsOf(jvm: Oracle, owner: string, classpath: readonly string[]): Promise<Declared[]> {
  const describe = userMethod('samebits.describe(String)', 'String[]', classpath);
  const outcome = (await jvm.ask(describe, batchOf(describe, [[owner]]))).outcome(0);
  if (outcome.kind !== 'value') throw new UserError(`The class ${owner} did not load: ${outcome.name}.`);
  const lines = outcome.value as string[] | null;
  if (lines === null) {
    throw new UserError(
      `There is no class ${owner} on the classpath. Give its full name, with its package, and list in classpath ` +
        'its .java file, its jar, or the folder that holds its top package.',
    );
  }
  if (lines[0]?.startsWith('! ')) throw new UserError(`The class ${owner} did not load: ${lines[0].slice(2)}`);
  return lines
    .map((line) => line.split(' '))
    .map(([kind, result, signature]) => ({ isStatic: kind === 'static', result, signature }))
    .filter(({ signature }, index, all) => all.findIndex((other) => other.signature === signature) === index)
    .sort((a, b) => (a.signature < b.signature ? -1 : 1));
}

function choose(owner: string, name: string, params: string | undefined, methods: readonly Declared[]): Declared {
  const overloads = methods.filter(({ signature }) => signature.startsWith(`${name}(`));
  if (overloads.length === 0) {
    const names = methods.map(({ signature }) => signature.slice(0, signature.indexOf('(')));
    throw new UserError(`${owner} has no method ${name}.${didYouMean(name, names)}`);
  }
  const listed = overloads.map(({ signature }) => `${owner}.${signature}`).join(', ');
  const named = overloads.filter(({ signature }) => params === undefined || signature === name + params);
  if (named.length === 0) throw new UserError(`${owner} has no method ${name}${params}. It has ${listed}.`);
  const statics = named.filter(({ isStatic }) => isStatic);
  if (statics.length > 1) throw new UserError(`${owner}.${name} is ambiguous. Write one of ${listed}.`);
  if (statics.length === 1) return statics[0];
  throw new UserError(`${owner}.${named[0].signature} is not static. Write a static method that calls it.`);
}

/** @param written `com.acme.Tax.vat(long,int)`. The parameters may be left out if there is one overload. */
export async function resolveMethod(jvm: Oracle, written: string, classpath: readonly string[]): Promise<UserMethod> {
  const [, owner, name, list] = SIGNATURE.exec(written.replace(/\s/g, '')) ?? [];
  if (owner === undefined) {
    throw new UserError(`"${written}" is not a method's signature. Write it like com.acme.Tax.vat(long,int).`);
  }
  const params = list?.replace(/\bjava\.(lang|math)\./g, '').replace('...', '[]');
  const { signature, result } = choose(owner, name, params, await methodsOf(jvm, owner, classpath));
  const method = userMethod(`${owner.replace(/\b\$(?=\p{Lu})/gu, '.')}.${signature}`, result, classpath);
  const foreign = [...method.params, ...(result === 'void' ? [] : [result])].find((type) => !isSupported(type));
  if (foreign !== undefined) {
    throw new UserError(
      `${method.id} uses the type ${foreign}. A method may take and return primitives, their boxes and arrays, ` +
        `${OBJECT_TYPES.join(', ')}. Write a static method with those types that calls it.`,
    );
  }
  if (result === 'void' && method.reveals.length === 0) {
    throw new UserError(`${method.id} returns nothing and takes no array, so there is nothing to compare.`);
  }
  return method;
}
