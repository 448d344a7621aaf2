import type fc from 'fast-check';
import type { TypeName } from '../../../engine/catalogue/types.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Code } from './code.js';
import { BIG, boxed, isScalar, NUMERIC, PRIMITIVES } from './types.js';

/** A local, a parameter or a field. Its name may be a path, such as `point.x`. */
export interface Variable {
  readonly name: string;
  readonly type: TypeName;
  readonly isWritable: boolean;
}

/** Something that the program has declared and that gives a value: a method, a constructor. */
export interface Offer {
  readonly type: TypeName;
  write(scope: Scope, depth: number): Code;
}

/** The ways out of a statement. */
export interface Exits {
  /** Whole statements: `break;`, `continue outer;`. */
  readonly jumps: readonly string[];
  /** The result type of the method around it. */
  readonly returns?: TypeName;
  readonly loops: number;
}

/** The rules that nest in every other. Each reaches them through its scope, so that no two files import each other. */
export interface Grammar {
  expression(scope: Scope, type: TypeName, depth: number): Code;
  sideEffect(scope: Scope, depth: number): Code | undefined;
}

export type Sampler = <T>(arbitrary: fc.Arbitrary<T>) => T;

export type Weighted<T> = readonly (readonly [weight: number, choice: T])[];

export const NO_EXITS: Exits = { jumps: [], loops: 0 };

const PALETTE_SIZE = 3;

/** What all scopes of one program share. */
export class Draft {
  /** Few types in one program make its variables meet each other. */
  readonly palette: readonly TypeName[];
  readonly offers: Offer[] = [];
  /** Whether one expression is still to be given the wrong type. */
  owesSlip = false;
  private names = 0;

  constructor(
    readonly random: RandomSource,
    readonly sample: Sampler,
    readonly grammar: Grammar,
  ) {
    this.palette = Array.from({ length: PALETTE_SIZE }, () => random.pick([...NUMERIC, 'int', 'double']));
  }

  name(stem: string): string {
    return stem + ++this.names;
  }
}

/** What is visible at one place in a program. */
export class Scope {
  readonly random: RandomSource;

  constructor(
    readonly draft: Draft,
    readonly variables: Variable[] = [],
    readonly exits: Exits = NO_EXITS,
  ) {
    this.random = draft.random;
  }

  inner(exits: Partial<Exits> = {}): Scope {
    return new Scope(this.draft, [...this.variables], { ...this.exits, ...exits });
  }

  /** For what is stored in a string or a big number: if it could read them too, a loop would double them. */
  scalarsOnly(): Scope {
    const scalars = this.variables.filter(({ type }) => isScalar(type.replaceAll('[]', '')));
    return new Scope(this.draft, scalars, this.exits);
  }

  declare(type: TypeName, isWritable = true, name = this.draft.name('v')): string {
    this.variables.push({ name, type, isWritable });
    return name;
  }

  expression(type: TypeName, depth: number): Code {
    return this.draft.grammar.expression(this, type, depth);
  }

  /** An expression of this primitive type, or of its box. */
  unboxable(type: TypeName, depth: number): Code {
    return this.expression(this.scalar([type]), depth);
  }

  condition(depth = 1): Code {
    return this.unboxable('boolean', depth);
  }

  sample<T>(arbitrary: fc.Arbitrary<T>): T {
    return this.draft.sample(arbitrary);
  }

  some<T>(choices: readonly T[]): T | undefined {
    return choices.length === 0 ? undefined : this.random.pick(choices);
  }

  weighted<T>(choices: Weighted<T>): T {
    let roll = this.random.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return (choices.find(([weight]) => (roll -= weight) < 0) ?? choices[0])[1];
  }

  repeat<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.random.between(least, most) }, (_, index) => make(index));
  }

  /** One of these primitives, from the palette if possible. */
  primitive(among: readonly TypeName[] = NUMERIC): TypeName {
    const favourite = this.random.pick(this.draft.palette);
    return among.includes(favourite) && this.random.chance(0.8) ? favourite : this.random.pick(among);
  }

  /** One of these primitives, or its box. */
  scalar(among: readonly TypeName[] = NUMERIC): TypeName {
    const type = this.primitive(among);
    return this.random.chance(0.2) ? boxed(type) : type;
  }

  /** Any type whose values print the same in every run. */
  anyType(): TypeName {
    if (this.random.chance(0.75)) return this.scalar(PRIMITIVES);
    return this.random.pick(['boolean', 'boolean', 'String', 'String', 'String', 'Number', 'Object', ...BIG]);
  }
}
