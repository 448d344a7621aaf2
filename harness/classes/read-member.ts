// A member with its types, if samebits can make its arguments and compare its result.
import type { Member } from '../../oracles/user-method.js';
import type { Type } from '../../values/model/type.js';
import { objectTypesIn, reachableTypes } from '../../values/structure.js';
import { typeScope } from '../../values/type-scope.js';
import type { FoundMember } from './find-members.js';
import { Unusable, type TypeReader } from './type-reader.js';

const SORTABLE: readonly Type['kind'][] = ['primitive', 'string', 'bigInteger', 'decimal', 'enum'];

/** Whether a method can change what it is handed, in a way that its caller would see. */
export function isChangeable(type: Type): boolean {
  if (objectTypesIn([type]).length > 0) return false;
  return (
    ['array', 'list', 'set', 'map'].includes(type.kind) ||
    (type.kind === 'record' && type.properties().some(({ set }) => set))
  );
}

function checkArgument(type: Type): void {
  if (type.kind === 'record' && type.declaration.construction === undefined) {
    throw new Unusable(
      `takes a ${type.name}, which no constructor or setter builds from its properties. List it in \`classes\`, with its port`,
    );
  }
  if (!('order' in type) || type.order !== 'sorted') return;
  const key = type.kind === 'map' ? type.key : type.element;
  if (!SORTABLE.includes(key.kind) && !/^java\.time\.(?!Period)/.test(key.name)) {
    throw new Unusable(`takes a ${type.name}, whose order samebits does not know`);
  }
}

function checkResult(type: Type, listed: readonly string[]): void {
  if (type.kind === 'object' && !listed.includes(type.binaryName)) {
    throw new Unusable(
      `returns a ${type.name}, which nothing in the config can look into. List it in \`classes\`, with its port`,
    );
  }
  // The two sides' objects are paired by their places.
  const hasNoPlaces =
    type.kind === 'map' || type.kind === 'set' || type.kind === 'sealed' || ('order' in type && type.order === 'none');
  const [held] = hasNoPlaces ? objectTypesIn([type]) : [];
  if (held)
    throw new Unusable(`returns objects of ${held.name} in a ${type.name}, where they have no places to be paired by`);
}

/** Throws `Unusable`. `listed` has the binary names of the classes in `classes`. */
export async function readMember(found: FoundMember, reader: TypeReader, listed: readonly string[]): Promise<Member> {
  const { source: _source, declaredIn: _declaredIn, ...member } = found;
  const hasReceiver = member.form === 'instance' || member.form === 'field';
  const names = [await reader.nameOfResult(member.result)];
  for (const type of [...(hasReceiver ? [{ binaryName: member.owner, args: [] }] : []), ...member.params]) {
    names.push(await reader.nameOf(type));
  }
  const [result, ...params] = names.map(typeScope(reader.declarations));
  reachableTypes(params).forEach(checkArgument);
  for (const type of reachableTypes([result])) checkResult(type, listed);
  if (objectTypesIn([result]).length > 1)
    throw new Unusable(`returns objects of several classes in one ${result.name}`);
  const reveals = result.kind === 'void' ? params.flatMap((type, at) => (isChangeable(type) ? [at] : [])) : [];
  if (result.kind === 'void' && reveals.length === 0 && objectTypesIn(params).length === 0) {
    throw new Unusable('returns nothing and takes nothing that it could change, so there is nothing to compare');
  }
  return { ...member, result: names[0], params: names.slice(1), reveals };
}
