// The Java members that a config names, with their types; and those that cannot be tried, each with its reason.
import { findOperation } from '../../engine/catalogue/index.js';
import { is, type ClassFile } from '../../oracles/class-files/class-file.js';
import type { ApiDefinition, Member } from '../../oracles/user-method.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/user-error.js';
import { isJdkClass, sourceName, type ClassLibrary } from '../classes/class-library.js';
import { findMembers, type FoundMember } from '../classes/find-members.js';
import { readMember } from '../classes/read-member.js';
import { TypeReader, Unusable } from '../classes/type-reader.js';
import type { CheckedConfig, ClassPairing } from './load-config.js';
import { inClass, matches, parseSignature, type Signature } from './signature.js';

export interface Chosen {
  readonly member: Member;
  readonly found: FoundMember;
  /** An entry of `methods` names it. */
  readonly isNamed: boolean;
}

export interface Choice {
  readonly definition: ApiDefinition;
  readonly chosen: readonly Chosen[];
  readonly unusable: readonly { readonly found: FoundMember; readonly reason: string }[];
}

const OBJECTS_METHODS = /^(toString\(\)|hashCode\(\)|equals\(java\.lang\.Object\)|clone\(\))$/;

/** It is tried where the port has it, and is not missed where the port has not. */
export function isOptional({ name, erased, form, owner, declaredIn }: FoundMember): boolean {
  if (form === 'field' || form === 'constant') return true;
  return (
    OBJECTS_METHODS.test(`${name}(${erased.join()})`) || (declaredIn.name !== owner && isJdkClass(declaredIn.name))
  );
}

async function requireClass(library: ClassLibrary, name: string): Promise<ClassFile> {
  const file = await library.find(name);
  if (file) return file;
  throw new UserError(
    `There is no class ${name} on the classpath.${didYouMean(name, library.namesLike(name))} Give its full name, ` +
      'with its package, and list in classpath its .java file, its jar, or the folder that holds its top package.',
  );
}

/** The members that a signature names, of which there is at least one. */
function named(signature: Signature, members: readonly FoundMember[]): FoundMember[] {
  const { className, name, params } = signature;
  const overloads = members.filter((member) => member.name === name);
  const names = members.map((member) => member.name);
  if (overloads.length === 0) throw new UserError(`${className} has no method ${name}.${didYouMean(name, names)}`);
  const found = overloads.filter((member) => matches(signature, member));
  if (found.length > 0) return found;
  throw new UserError(`${className} has no method ${name}(${params?.join()}). It has ${idsOf(overloads)}.`);
}

function idsOf(members: readonly FoundMember[]): string {
  return members
    .map(({ id }) => id)
    .sort()
    .join(', ');
}

async function namedMethod(library: ClassLibrary, written: string): Promise<FoundMember> {
  const signature = parseSignature(written);
  const members = await findMembers(library, await requireClass(library, signature.className));
  const found = named(
    signature,
    members.filter(({ form }) => form !== 'field' && form !== 'constant'),
  );
  const statics = found.filter(({ form }) => form === 'static');
  const meant = statics.length > 0 ? statics : found;
  if (meant.length === 1) return meant[0];
  throw new UserError(`${signature.className}.${signature.name} is ambiguous. Write one of ${idsOf(meant)}.`);
}

/** Its public members, without those that a superclass in the config has for it. */
async function classMembers(
  library: ClassLibrary,
  file: ClassFile,
  pairing: ClassPairing,
  inherited: readonly FoundMember[],
): Promise<FoundMember[]> {
  const all = await findMembers(library, file);
  const asked = pairing.methods.flatMap((method) =>
    named(inClass(pairing, method), all).filter(() => !method.isLeftOut),
  );
  const callOf = ({ id, className }: FoundMember): string => id.replace(className, '');
  const covered = new Set(inherited.filter(({ source }) => is(source, 'public')).map(callOf));
  const hasObjects = all.some(({ form }) => form === 'instance' || form === 'field');
  const isWanted = (member: FoundMember): boolean => {
    const { form, result, source, declaredIn } = member;
    if (!is(source, 'public')) return false;
    if (form === 'constructor') return hasObjects;
    if (form === 'constant') return is(source, 'final') && result.binaryName === file.name;
    return !covered.has(callOf(member)) || (form === 'static' && declaredIn === file);
  };
  const members = all.filter((member) => asked.includes(member) || isWanted(member));
  if (members.length === 0 && inherited.length === 0)
    throw new UserError(`${sourceName(file.name)} has no public constructor or method.`);
  return members;
}

export async function chooseMembers(config: CheckedConfig, library: ClassLibrary): Promise<Choice> {
  const files: ClassFile[] = [];
  for (const { name } of config.classes) files.push(await requireClass(library, name));
  const lineages = await Promise.all(files.map(({ name }) => library.hierarchy({ binaryName: name, args: [] })));
  const supertypes = new Map(files.map(({ name }, at) => [name, lineages[at].map(({ file }) => file.name)]));
  const reader = new TypeReader(library, supertypes);
  const read = (found: FoundMember): Promise<Member> => readMember(found, reader, [...supertypes.keys()]);
  const chosen = new Map<string, Chosen>();
  const unusable: Choice['unusable'][number][] = [];

  for (const { signature } of config.methods.filter((method) => !findOperation(method.signature))) {
    const found = await namedMethod(library, signature);
    if (chosen.has(found.id)) throw new UserError(`${found.id} is listed twice.`);
    const member = await read(found).catch((error: unknown) => {
      if (!(error instanceof Unusable)) throw error;
      const isOfObject = found.form !== 'static' && !supertypes.has(found.owner);
      throw new UserError(`${found.id} ${isOfObject ? 'is not static, and ' : ''}${error.message}.`);
    });
    if (found.form === 'instance' && reader.holdsNothing(member.params[0])) {
      throw new UserError(`${found.id} is not static. List ${found.className} in \`classes\`, with its port.`);
    }
    chosen.set(found.id, { member, found, isNamed: true });
  }
  for (const [at, file] of files.entries()) {
    const above = files.filter((other) => other !== file && supertypes.get(file.name)?.includes(other.name));
    const inherited = (await Promise.all(above.map((other) => findMembers(library, other)))).flat();
    for (const found of await classMembers(library, file, config.classes[at], inherited)) {
      try {
        if (!chosen.has(found.id)) chosen.set(found.id, { member: await read(found), found, isNamed: false });
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        unusable.push({ found, reason: error.message });
      }
    }
  }
  const members = [...chosen.values()].map(({ member }) => member);
  const definition = { declarations: reader.declarations, members, longsAreNumbers: config.longsAreNumbers };
  return { definition, chosen: [...chosen.values()], unusable };
}
