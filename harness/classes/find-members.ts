// The constructors, methods and fields of a class, those that it inherits included.
import { is, type ClassFile, type ClassMember } from '../../oracles/class-files/class-file.js';
import { parseFieldSignature, parseMethodSignature, type GenericType } from '../../oracles/class-files/signatures.js';
import type { Member } from '../../oracles/user-method.js';
import { simpleName } from '../../values/model/invocation.js';
import { sourceName, type BoundClass, type ClassLibrary } from './class-library.js';
import { fieldReturnedBy } from './data-class.js';

/** A member before its types have been read. */
export interface FoundMember extends Omit<Member, 'params' | 'result' | 'reveals'> {
  /** Without the receiver. */
  readonly params: readonly GenericType[];
  readonly result: GenericType;
  readonly source: ClassMember;
  readonly declaredIn: ClassFile;
}

/** `equals`, and the `compareTo` of a class that is older than generics. */
function takesOwnKind(name: string, params: readonly GenericType[]): boolean {
  return /^(equals|compareTo)$/.test(name) && params.length === 1 && params[0].binaryName === 'java.lang.Object';
}

function membersIn(owner: ClassFile, { file, bindings }: BoundClass): FoundMember[] {
  const className = sourceName(owner.name);
  const self: GenericType = { binaryName: owner.name, args: [] };
  const common = { className, owner: owner.name, declaredIn: file };
  const methods = file.methods.flatMap((source): FoundMember[] => {
    const isConstructor = source.name === '<init>';
    const isInherited = file !== owner;
    if (is(source, 'synthetic') || source.name === '<clinit>') return [];
    if (
      isConstructor ? isInherited || is(file, 'abstract') : isInherited && is(source, 'static') && is(file, 'interface')
    )
      return [];
    const erased = parseMethodSignature(source.descriptor).params.map(({ binaryName }) => binaryName);
    const generic = parseMethodSignature(source.signature, bindings);
    // The signature of an inner class's constructor leaves out the outer object.
    const { params, result } =
      generic.params.length === erased.length ? generic : parseMethodSignature(source.descriptor);
    const list = `(${params.map(({ binaryName }) => simpleName(sourceName(binaryName))).join()})`;
    if (isConstructor)
      return [
        {
          ...common,
          source,
          erased,
          params,
          id: `new ${className}${list}`,
          name: 'new',
          form: 'constructor',
          result: self,
        },
      ];
    const { name } = source;
    return [
      {
        ...{ ...common, source, erased, name, result, id: `${className}.${name}${list}` },
        params: takesOwnKind(name, params) ? [self] : params,
        form: is(source, 'static') ? 'static' : 'instance',
        showsState: (erased.length === 0 && fieldReturnedBy(source) !== undefined) || undefined,
        isProperty: (erased.length === 0 && file.components?.some((component) => component.name === name)) || undefined,
      },
    ];
  });
  const fields = file.fields.map((source): FoundMember => ({
    ...{ ...common, source, id: `${className}.${source.name}`, name: source.name, erased: [], params: [] },
    ...(is(source, 'static') ? { form: 'constant' } : { form: 'field', showsState: true, isProperty: true }),
    result: parseFieldSignature(source.signature, bindings),
  }));
  return [...methods, ...fields];
}

/** A class's own come before those that it inherits, and hide them. */
export async function findMembers(library: ClassLibrary, owner: ClassFile): Promise<FoundMember[]> {
  const levels = await library.hierarchy({ binaryName: owner.name, args: [] });
  const found = new Map<string, FoundMember>();
  for (const member of levels.flatMap((level) => membersIn(owner, level))) {
    const other = found.get(member.id);
    if (other === undefined) found.set(member.id, member);
    else if (other.declaredIn === member.declaredIn) {
      // Two overloads whose classes have the same simple names.
      const id = member.id.replace(/\(.*/, () => `(${member.erased.map(sourceName).join()})`);
      found.set(id, { ...member, id });
    }
  }
  return [...found.values()];
}
