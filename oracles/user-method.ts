// A member of a user's class, as an operation. Its definition travels with every request, so one JVM serves any number
// of them, and a restarted process needs no reminding. UserMethod.java is the other end.
import type { Operation } from '../engine/catalogue/operation.js';
import type { TypeName } from '../engine/catalogue/types.js';
import type { Declarations } from '../values/model/declarations.js';
import type { Resolve, Type } from '../values/model/type.js';
import type { OperationTypes, TypedOperation } from '../values/operation-types.js';
import { objectTypesIn, reachableTypes, type Difference } from '../values/structure.js';
import { splitTypes, typeScope } from '../values/type-scope.js';
import { answersType, callsType } from '../values/types/sequence.js';
import { tupleType } from '../values/types/tuple.js';

/** A constructor, a method or a field, as plain data. */
export interface Member {
  /** `com.acme.Cart.add(Line,int)`, `new com.acme.Cart(String)` */
  readonly id: string;
  /** As source code spells it. */
  readonly className: string;
  /** As `Class.forName` takes it. */
  readonly owner: string;
  readonly name: string;
  readonly form: 'static' | 'instance' | 'constructor' | 'field' | 'constant';
  /** The receiver comes first. */
  readonly params: readonly TypeName[];
  readonly result: TypeName;
  /** The parameters' classes, by which the JVM finds it. */
  readonly erased: readonly string[];
  /** The arguments whose state after the call is part of the answer. */
  readonly reveals: readonly number[];
  /** It only returns a field, so it shows what its object holds. */
  readonly showsState?: boolean;
  /** A field, or a record's component: a port may have it as data. */
  readonly isProperty?: boolean;
}

export interface ApiDefinition {
  readonly declarations: Declarations;
  readonly members: readonly Member[];
  readonly longsAreNumbers?: boolean;
}

/** Whether the user allows a difference. `whole` has both results. */
export type Allowance = (difference: Difference, whole: Difference) => boolean;

export interface UserMethod extends TypedOperation {
  /** Its own part of the API as JSON, then the lines that the JVM reads. */
  readonly definition: string;
  /** Chooses the JVM that answers it. */
  readonly classpath: readonly string[];
  /** For a sequence of calls: the one that it leads up to. */
  readonly member: Member;
  readonly api: UserApi;
}

export function isUserMethod(operation: Operation): operation is UserMethod {
  return 'definition' in operation;
}

/** False for a member that is in its API, so that stored cases can name it, but is not to be called. */
export function isTried(operation: Operation): boolean {
  return !isUserMethod(operation) || !operation.api.untried.has(operation.id);
}

function javaLines(task: string, calls: readonly Pick<UserMethod, 'member' | 'types'>[], first?: Type): string {
  const numbers = new Map<Type, string>();
  const refer = (type: Type): string =>
    numbers.get(type) ?? (numbers.set(type, String(numbers.size)).get(type) as string);
  if (first) refer(first);
  const members = calls.map(({ member, types: { params, result } }) => {
    const { owner, name, form, erased, reveals, showsState } = member;
    const written = form === 'field' || form === 'constant' ? name : `${name}(${erased.join()})`;
    return [
      showsState && result.kind === 'primitive' && result.isNumber ? 'safeState' : 'member',
      owner,
      written,
      result.kind === 'void' ? '' : refer(result),
      reveals.join(),
      ...params.map(refer),
    ];
  });
  const shapes: string[][] = [];
  for (const type of numbers.keys()) shapes.push(type.shape(refer));
  return [[task], ...shapes, ...members].map((words) => words.join('\t')).join('\n');
}

/** The members that a config pairs. Those that take or return objects are tried in sequences, and the rest alone. */
export class UserApi {
  readonly resolve: Resolve;
  /** One for each member. */
  readonly operations: readonly UserMethod[];
  /** From the config's `tolerance` and `equal`, by id. */
  readonly allowances = new Map<string, Allowance>();
  /** The ids of the members that are not to be called, such as those that the port lacks. */
  readonly untried = new Set<string>();
  private readonly calls: ReadonlyMap<string, UserMethod>;
  private readonly sequenced: readonly UserMethod[];

  constructor(
    readonly definition: ApiDefinition,
    readonly classpath: readonly string[] = [],
  ) {
    this.resolve = typeScope(definition.declarations, definition.longsAreNumbers);
    const calls = definition.members.map((member) => this.asCall(member));
    this.calls = new Map(calls.map((call) => [call.id, call]));
    this.sequenced = calls.filter(({ types }) => objectTypesIn([types.result, ...types.params]).length > 0);
    const answer = answersType(this.sequenced);
    const sequence = {
      ...({ caseKind: 'sequence', params: ['calls'], result: 'answers', reveals: [] } as const),
      types: { params: [callsType(this.sequenced)], result: answer, answer },
      definition: this.define('sequence', this.sequenced),
    };
    this.operations = calls.map((call) => (this.sequenced.includes(call) ? { ...call, ...sequence } : call));
  }

  get members(): readonly Member[] {
    return this.definition.members;
  }

  /** A member as a single call, even if it is only tried in sequences. */
  call(id: string): UserMethod {
    return this.calls.get(id) as UserMethod;
  }

  /** As much of the definition as an operation needs. */
  partFor({ id, caseKind }: Operation): ApiDefinition {
    return this.partWith(caseKind === 'sequence' ? this.sequenced : [this.call(id)]);
  }

  /** An operation that is no member's, such as reading a class file. See UserMethod.java. */
  task(task: 'classFile' | 'initialise' | 'rebuild', type: Type): UserMethod {
    const { name } = type;
    const id = `samebits.${task}(${name})`;
    const call = this.asCall({
      id,
      className: '',
      owner: '',
      name: task,
      form: 'static',
      params: [name],
      result: name,
      erased: [],
      reveals: [],
    });
    return { ...call, definition: `\n${javaLines(task, [], type)}` };
  }

  private partWith(calls: readonly Pick<UserMethod, 'member' | 'types'>[]): ApiDefinition {
    const { declarations, longsAreNumbers } = this.definition;
    const used = reachableTypes(calls.flatMap(({ types }) => [types.result, ...types.params])).map(({ name }) => name);
    return {
      declarations: Object.fromEntries(Object.entries(declarations).filter(([name]) => used.includes(name))),
      members: calls.map(({ member }) => member),
      longsAreNumbers,
    };
  }

  private define(task: string, calls: readonly Pick<UserMethod, 'member' | 'types'>[]): string {
    return `${JSON.stringify(this.partWith(calls))}\n${javaLines(task, calls)}`;
  }

  private asCall(member: Member): UserMethod {
    const { id, className, name, form, reveals } = member;
    const [result, ...params] = [member.result, ...member.params].map(this.resolve);
    const revealed = [...(result.kind === 'void' ? [] : [result]), ...reveals.map((at) => params[at])];
    const types: OperationTypes = { params, result, answer: reveals.length > 0 ? tupleType(revealed) : result };
    return {
      ...{ id, name, reveals, types, member, owner: className, params: member.params, result: member.result },
      kind: form === 'field' ? 'instance' : form === 'constant' ? 'static' : form,
      java: form === 'field' ? `$0.${name}` : form === 'constant' ? `${className}.${name}` : undefined,
      varargs: false,
      since: 0,
      engine() {
        throw new TypeError(`The engine does not have ${id}`);
      },
      definition: this.define('call', [{ member, types }]),
      classpath: this.classpath,
      api: this,
    };
  }
}

const defined = new Map<string, UserMethod>();

/** For the process that gets a definition in a request. All of a config's sequences are one operation to it. */
export function methodDefinedBy(definition: string): UserMethod {
  let method = defined.get(definition);
  if (method === undefined) {
    [method] = new UserApi(JSON.parse(definition.slice(0, definition.indexOf('\n'))) as ApiDefinition).operations;
    defined.set(definition, method);
  }
  return method;
}

/** A static method on types that need no declaration, from its id alone. */
export function userMethod(id: string, result: TypeName, classpath: readonly string[]): UserMethod {
  const [, className, name, list] = /^(.*)\.([^.(]*)\((.*)\)$/.exec(id) ?? [];
  const params = splitTypes(list);
  const erased = params.map((param) => typeScope()(param).binaryName);
  const reveals = result === 'void' ? params.flatMap((param, at) => (param.endsWith('[]') ? [at] : [])) : [];
  const member: Member = { id, className, owner: className, name, form: 'static', params, result, erased, reveals };
  return new UserApi({ declarations: {}, members: [member] }, classpath).operations[0];
}
