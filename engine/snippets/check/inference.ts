// The inference of type arguments (JLS 18): bounds on unknown types are gathered, and then solved in javac's order.
import {
  erasure,
  InferenceVariable,
  isProper,
  ParameterizedType,
  substitute,
  substituteIn,
  supertypeAs,
  TypeVariable,
  unknownsIn,
  Wildcard,
} from '../model/generics.js';
import { commonSubtype, commonSupertype } from '../model/intersection.js';
import { libraryClass } from '../model/library-classes.js';
import { type Bounds, isSameType, isSubtype, isUncheckedSubtype, type Relation } from '../model/subtyping.js';
import { ancestry, ArrayType, isClass, isNamed, type Method, type Type } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

type VariableBounds = Readonly<Record<Relation, readonly Type[]>>;

/** Work that must wait until some unknowns are solved: the body of a lambda needs the types of its parameters. */
export interface Postponed {
  readonly inputs: readonly InferenceVariable[];
  /** Those that it may tell more about. */
  readonly outputs: readonly InferenceVariable[];
  run(inference: Inference): boolean;
}

const OPPOSITE = { equal: 'equal', lower: 'upper', upper: 'lower' } as const;
/** Far more than real code gives one variable. */
const MOST_BOUNDS = 2000;

export class Inference implements Bounds {
  /** Whether an argument was raw where a parameterized type was wanted, which erases the method's result. */
  isUnchecked = false;
  private bounds = new Map<InferenceVariable, VariableBounds>();
  private solution = new Map<Type, Type>();
  private readonly postponed: Postponed[] = [];
  /** The unknowns of this call, as against those of its arguments. */
  private own: readonly InferenceVariable[] = [];
  private readonly thrown = new Set<Type>();

  /** The method, with a new unknown for each of its type parameters. */
  open(method: Method): Method {
    const { typeParameters = [] } = method;
    if (typeParameters.length === 0) return method;
    const unknowns = new Map(typeParameters.map((parameter) => [parameter, new InferenceVariable(parameter.name)]));
    this.own = [...unknowns.values()];
    for (const unknown of this.own) this.bounds.set(unknown, { equal: [], lower: [], upper: [] });
    for (const [parameter, unknown] of unknowns) {
      unknown.upperBounds = [erasure(parameter)];
      for (const bound of parameter.upperBounds ?? []) this.add(unknown, 'upper', substitute(bound, unknowns));
    }
    const opened = substituteIn(method, unknowns);
    for (const type of opened.throws) this.thrown.add(type);
    return opened;
  }

  /** Takes in what is known from a call that is an argument of this one. */
  absorb(other: Inference): void {
    for (const [variable, bounds] of other.bounds) this.bounds.set(variable, bounds);
    for (const [variable, type] of other.solution) this.solution.set(variable, type);
    for (const type of other.thrown) this.thrown.add(type);
    this.postponed.push(...other.postponed);
  }

  postpone(work: Postponed): void {
    this.postponed.push(work);
  }

  boundsOf(variable: InferenceVariable): VariableBounds {
    return this.bounds.get(variable) as VariableBounds;
  }

  /** Adds the bound, and all that follows from it and the variable's others (JLS 18.3). */
  add(variable: InferenceVariable, relation: Relation, type: Type): boolean {
    const known = this.boundsOf(variable);
    if (known[relation].includes(type) || type === variable) return true;
    if (known[relation].length > MOST_BOUNDS) unsupported(undefined, 'the inference of so many types at once');
    this.bounds.set(variable, { ...known, [relation]: [...known[relation], type] });
    if (type instanceof InferenceVariable && !this.add(type, OPPOSITE[relation], variable)) return false;
    const below = relation === 'upper' ? [...known.equal, ...known.lower] : relation === 'equal' ? known.lower : [];
    const above = relation === 'lower' ? [...known.equal, ...known.upper] : relation === 'equal' ? known.upper : [];
    return (
      (relation !== 'equal' || known.equal.every((other) => isSameType(type, other, this))) &&
      below.every((lower) => this.fits(lower, type)) &&
      above.every((upper) => this.fits(type, upper)) &&
      (relation !== 'upper' || known.upper.every((other) => this.canBeBoth(type, other)))
    );
  }

  /** The type, with the unknowns solved so far in place. */
  instantiate(type: Type): Type {
    return substitute(type, this.solution);
  }

  /** Solves the unknown, and those that it depends on (JLS 18.4). */
  resolve(variable: InferenceVariable): boolean {
    while (!this.solution.has(variable)) {
      const groups = this.dependencies(variable).map((each) => this.dependencies(each));
      if (!this.resolveSome(groups.reduce((a, b) => (b.length < a.length ? b : a)))) return false;
    }
    return true;
  }

  /** Does the postponed work, and solves every unknown. */
  solve(): boolean {
    while (this.postponed.length > 0) {
      const [work] = this.postponed.splice(this.nextPostponed(), 1);
      if (!work.inputs.every((input) => this.resolve(input)) || !work.run(this)) return false;
    }
    return [...this.bounds.keys()].every((variable) => this.resolve(variable));
  }

  /**
   * javac tries to solve each call alone, before it looks at any target or lambda. If nothing is known yet of a type that
   * is bounded by itself, that fails or not by accidents of its own, as in `mapping(x -> 1, maxBy(naturalOrder()))`.
   */
  get mayFailAlone(): boolean {
    const all = [...this.bounds.keys()];
    const mentioned = (variable: InferenceVariable): InferenceVariable[] =>
      Object.values(this.boundsOf(variable)).flat().flatMap(unknownsIn);
    return all
      .filter((variable) => mentioned(variable).includes(variable))
      .some((variable) => {
        const group = this.dependencies(variable);
        if (group.some((each) => this.isKnownFromBelow(each))) return false;
        const isUsedOutside = all.some(
          (other) => !group.includes(other) && mentioned(other).some((each) => group.includes(each)),
        );
        const isNested = group.length > 2 && isUsedOutside && !group.some((each) => this.own.includes(each));
        const isNarrowed =
          group.length > 2 &&
          group.some((each) => this.properBounds(each, 'upper').some((bound) => !isNamed(bound, 'Object')));
        return isNested || isNarrowed || group.some((each) => this.boundsOf(each).equal.length > 0);
      });
  }

  private isKnownFromBelow(variable: InferenceVariable): boolean {
    return this.properBounds(variable, 'equal').length + this.properBounds(variable, 'lower').length > 0;
  }

  private fits(lower: Type, upper: Type): boolean {
    return isUncheckedSubtype(lower, upper) || isSubtype(lower, upper, this);
  }

  /** One type cannot inherit two parameterizations of a class, nor two unrelated classes. */
  private canBeBoth(a: Type, b: Type): boolean {
    if (a instanceof TypeVariable || b instanceof TypeVariable) return true;
    const [first, second] = [a, b].map(erasure);
    const isFace = (type: Type): boolean => isClass(type) && type.kind === 'interface';
    const mayMix = isClass(first) && isClass(second) && (isFace(first) || isFace(second));
    if (
      !mayMix &&
      !(first instanceof ArrayType && second instanceof ArrayType) &&
      !isSubtype(first, second) &&
      !isSubtype(second, first)
    )
      return false;
    return (isClass(a) ? ancestry(a) : []).every((mine) => {
      const theirs = mine instanceof ParameterizedType && supertypeAs(b, mine.raw);
      if (!(theirs instanceof ParameterizedType)) return true;
      return (mine as ParameterizedType).args.every((arg, index) => {
        const other = theirs.args[index];
        return arg instanceof Wildcard || other instanceof Wildcard || isSameType(arg, other, this);
      });
    });
  }

  /** The variable, and the unsolved ones that its bounds lead to. */
  private dependencies(variable: InferenceVariable): InferenceVariable[] {
    const found = new Set([variable]);
    for (const next of found) {
      for (const other of Object.values(this.boundsOf(next)).flat().flatMap(unknownsIn)) {
        if (!this.solution.has(other)) found.add(other);
      }
    }
    return [...found];
  }

  /** The first that is ready; else the first whose inputs no other can tell more about. */
  private nextPostponed(): number {
    const waitedFor = this.postponed.map(({ inputs }) =>
      inputs.filter((input) => !this.solution.has(input)).flatMap((input) => this.dependencies(input)),
    );
    const ready = waitedFor.findIndex((inputs) => inputs.length === 0);
    const isFree = (inputs: InferenceVariable[], index: number): boolean =>
      this.postponed.every(
        ({ outputs }, other) => other === index || !outputs.some((output) => inputs.includes(output)),
      );
    return ready >= 0 ? ready : Math.max(waitedFor.findIndex(isFree), 0);
  }

  private properBounds(variable: InferenceVariable, relation: Relation): Type[] {
    const bounds = this.boundsOf(variable)[relation];
    return bounds.map((bound) => this.instantiate(bound)).filter(isProper);
  }

  private candidate(variable: InferenceVariable, relation: Relation): Type | undefined {
    const bounds = this.properBounds(variable, relation);
    if (bounds.length === 0) return undefined;
    if (relation !== 'upper') return relation === 'equal' ? bounds[0] : commonSupertype(bounds);
    const unchecked = libraryClass('RuntimeException');
    return this.thrown.has(variable) && bounds.every((bound) => isSubtype(unchecked, bound))
      ? unchecked
      : commonSubtype(bounds);
  }

  private resolveSome(group: readonly InferenceVariable[]): boolean {
    const before = [new Map(this.bounds), new Map(this.solution)] as const;
    for (const relation of ['equal', 'lower', 'upper'] as const) {
      const choices = group.flatMap((variable) => {
        const type = this.candidate(variable, relation);
        return type ? [[variable, type] as const] : [];
      });
      if (choices.length === 0) continue;
      if (this.choose(choices)) return true;
      break;
    }
    [this.bounds, this.solution] = before;
    return this.resolveAsVariables(group);
  }

  /** For a bound that mentions its own variable, such as `T extends Comparable<T>`, when nothing else is known. */
  private resolveAsVariables(group: readonly InferenceVariable[]): boolean {
    const fresh = new Map(group.map((variable) => [variable, new TypeVariable(variable.name, true)]));
    for (const [variable, standIn] of fresh) {
      const uppers = this.boundsOf(variable).upper;
      const bounds = uppers.map((bound) => substitute(this.instantiate(bound), fresh));
      if (!bounds.every(isClass)) return false;
      standIn.upperBounds = bounds.length > 0 ? bounds : [libraryClass('Object')];
    }
    if (group.some((each) => this.isKnownFromBelow(each))) return false;
    return this.choose([...fresh]) || unsupported(undefined, 'the inference of a type that is bounded by itself');
  }

  private choose(choices: readonly (readonly [InferenceVariable, Type])[]): boolean {
    for (const [variable, type] of choices) this.solution.set(variable, type);
    return choices.every(([variable, type]) => this.add(variable, 'equal', type));
  }
}
