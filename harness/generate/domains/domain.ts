// The values that a parameter may take: how they are drawn, mutated and shrunk. Each kind of type has a module here.
import { unboxed, type Link, type Value } from '../../../engine/catalogue/types.js';
import type { Type, TypeOf } from '../../../values/model/type.js';
import type { RandomSource } from '../random/random-source.js';

/** How often a value may hold another of its own type, one inside the other. */
export const MAX_DEPTH = 4;
/** Past this many values in a case, whatever may be empty is. */
const MOST_VALUES = 300;
/** Among ten values that are each extreme half of the time, no case would be an ordinary one. So a case has one share. */
const EDGE_SHARES = [0, 0, 0.1, 0.1, 0.3, 0.6, 1];

/** The making of one case. */
export class Drawing {
  /** The records that are being drawn, the outermost first. */
  readonly open: Type[] = [];
  count = 0;
  /** In a sequence of calls: gives an earlier call's object, or adds the calls that make one. */
  objectOf?: (type: Type) => Link;

  /**
   * @param edgeShare The share of numbers and dates that are hard cases of their type, and not everyday ones.
   * @param earlier The values drawn so far, by type, to be used again.
   */
  constructor(
    readonly random: RandomSource,
    private readonly edgeShare = 1,
    readonly earlier?: Map<string, Value[]>,
  ) {}

  /** For a user's code, which has more everyday inputs than extreme ones. */
  static varied(random: RandomSource): Drawing {
    return new Drawing(random, random.pick(EDGE_SHARES), new Map());
  }

  static everyday(random: RandomSource): Drawing {
    return new Drawing(random, 0, new Map());
  }

  remember({ name }: Type, value: Value): void {
    const known = this.earlier?.get(unboxed(name));
    if (known) known.push(value);
    else this.earlier?.set(unboxed(name), [value]);
  }

  wantsEdge(): boolean {
    return this.edgeShare === 1 || (this.edgeShare > 0 && this.random.chance(this.edgeShare));
  }

  get mustEnd(): boolean {
    const { open } = this;
    return this.count > MOST_VALUES || (open.length >= MAX_DEPTH && open.length - new Set(open).size >= MAX_DEPTH - 1);
  }
}

/** Values in order, each at a whole-numbered position. Neighbours are one, one ulp or one unit of scale apart. */
export interface Line {
  readonly low: bigint;
  readonly high: bigint;
  /** Undefined for a value that is not on the line. */
  positionOf(value: Value): bigint | undefined;
  valueAt(position: bigint): Value;
}

export interface DomainPart {
  readonly domain: Domain;
  readonly value: Value;
  /** The whole value, with another in this part's place. It may not be admitted: a set may then hold a value twice. */
  replace(part: Value): Value;
}

export interface Domain {
  readonly type: Type;
  draw(drawing: Drawing): Value;
  /** A value near this one. It is admitted if this one is. */
  mutate(value: Value, drawing: Drawing): Value;
  admits(value: Value): boolean;
  /** Candidates for a simpler value. Each is of the type; not each is simpler, or admitted. */
  simpler(value: Value): Value[];
  /** Values that are simpler by the narrowing's own measure, the simplest first. */
  suggested(value: Value): Value[];
  /** How hard a value is to take in. Shrinking only ever lowers it, so it ends. */
  complexity(value: Value): number;
  parts(value: Value): DomainPart[];
  /** For a number, a date or an enum: the line that the value is on, within the user's range. */
  line(value: Value): Line | undefined;
  /** Java's natural order, where there is one. */
  readonly compare?: (a: Value, b: Value) => number;
  /** The records in its shallowest value, one inside the other. Infinity if none can end. */
  height(open: readonly Domain[]): number;
}

/** What a user has said of a parameter, a property or a type: `{ min: 0, length: 3 }`. */
export type Narrowing = Readonly<Record<string, unknown>>;

export interface DomainMaker {
  /** @param place Names the input in an error. */
  of(type: Type, input?: unknown, place?: string, isNullable?: boolean): Domain;
  /** For what may be the domain that is being made. It is made, and so checked, before the outermost `of` returns. */
  later<T>(make: () => T): () => T;
  /** Whether an arbitrary that cannot tell its own values from others is to admit them all. */
  readonly isLenient: boolean;
  /** Values that a record's constructor is known to take as they are. */
  accepted(type: Type): readonly Value[] | undefined;
}

export type MakeDomain<Kind extends Type['kind']> = (
  type: TypeOf<Kind>,
  narrowing: Narrowing,
  place: string,
  maker: DomainMaker,
) => Domain;

/** Fills in what a domain of values without parts need not say. */
export function defineDomain(type: Type, own: Pick<Domain, 'draw' | 'complexity'> & Partial<Domain>): Domain {
  const none = (): [] => [];
  return {
    type,
    mutate: (_, drawing) => own.draw(drawing),
    admits: () => true,
    ...{ simpler: none, suggested: none, parts: none },
    line: () => undefined,
    height: () => 0,
    ...own,
  };
}
