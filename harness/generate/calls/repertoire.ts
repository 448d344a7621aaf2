// The members that sequences may call, by what they do: make objects, change them, or show what they hold.
import type { UserMethod } from '../../../oracles/user-method.js';
import type { Type, TypeOf } from '../../../values/model/type.js';
import { objectTypesIn } from '../../../values/structure.js';
import type { MemberInputs } from './member-inputs.js';

export interface Callee {
  /** As a single call. */
  readonly call: UserMethod;
  readonly inputs: MemberInputs;
  /** The class of the objects in its result. */
  readonly makes?: Type;
  /** How often it is chosen among others. Less, if Java mostly throws. */
  weight: number;
}

export function calleeOf(call: UserMethod, inputs: MemberInputs): Callee {
  return { call, inputs, makes: objectTypesIn([call.types.result])[0], weight: 1 };
}

export function passesAs(made: Type | undefined, wanted: Type): boolean {
  return (made as TypeOf<'object'> | undefined)?.declaration.passesAs.includes(wanted.name) ?? false;
}

/** It takes nothing but its receiver, and returns a value. */
export function isGetter({ kind, types: { params, result } }: UserMethod): boolean {
  return kind === 'instance' && params.length === 1 && result.kind !== 'void' && objectTypesIn([result]).length === 0;
}

export class Repertoire {
  /** How many calls, one after the other, it takes at the least to make each member's arguments. */
  private readonly ranks = new Map<Callee, number>();
  private readonly byId: ReadonlyMap<string, Callee>;
  private readonly found = new Map<Type, Record<string, readonly Callee[]>>();

  /**
   * @param all Those that a stored sequence may have, of which `usable` are drawn.
   * @param texts What each class's `toString` has returned.
   */
  constructor(
    all: readonly Callee[],
    usable: readonly Callee[] = all,
    readonly texts: ReadonlyMap<string, readonly string[]> = new Map(),
  ) {
    this.byId = new Map(all.map((callee) => [callee.call.id, callee]));
    for (let rank = 0; ; rank++) {
      const next = usable.filter((callee) => !this.ranks.has(callee) && this.missingFor(callee) === undefined);
      if (next.length === 0) break;
      for (const callee of next) this.ranks.set(callee, rank);
    }
  }

  callee(id: string): Callee {
    return this.byId.get(id) as Callee;
  }

  /** A class among its parameters of which nothing makes an object. */
  missingFor({ call }: Callee): Type | undefined {
    return objectTypesIn(call.types.params).find(
      (type) => ![...this.ranks.keys()].some(({ makes }) => passesAs(makes, type)),
    );
  }

  /** @param isDirect Only those that need the fewest other objects first. */
  makers(type: Type, isDirect: boolean): readonly Callee[] {
    return this.cached(type, isDirect ? 'direct' : 'makers', (callees) => {
      const makers = callees.filter(({ makes }) => passesAs(makes, type));
      return isDirect ? makers.filter((maker) => this.ranks.get(maker) === this.ranks.get(makers[0])) : makers;
    });
  }

  /** Those that take such an object, as their receiver or as an argument. */
  takers(type: Type): readonly Callee[] {
    return this.cached(type, 'takers', (callees) =>
      callees.filter(({ call }) => call.types.params.some((param) => param.kind === 'object' && passesAs(type, param))),
    );
  }

  getters(type: Type): readonly Callee[] {
    return this.cached(type, 'getters', () => this.takers(type).filter(({ call }) => isGetter(call)));
  }

  /** Those that may change it, or make another from it. */
  changers(type: Type): readonly Callee[] {
    return this.cached(type, 'changers', () => this.takers(type).filter(({ call }) => !isGetter(call)));
  }

  /** Those that take more than the object, and return a value. */
  queries(type: Type): readonly Callee[] {
    return this.cached(type, 'queries', () =>
      this.changers(type).filter(({ call, makes }) => !makes && call.result !== 'void'),
    );
  }

  private cached(type: Type, role: string, choose: (callees: Callee[]) => readonly Callee[]): readonly Callee[] {
    const roles = this.found.get(type) ?? {};
    this.found.set(type, roles);
    return (roles[role] ??= choose([...this.ranks.keys()]));
  }
}
