// Values that stand for objects: one of any class, a mutable one of the catalogue's, and one of a user's class.
import {
  BOX_OF,
  isLink,
  type Call,
  type Link,
  type Recipe,
  type Tagged,
  type Value,
} from '../../../engine/catalogue/types.js';
import type { Type } from '../../../values/model/type.js';
import { catalogueType } from '../../../values/type-scope.js';
import { stepTypes } from '../../../values/types/recipe.js';
import { defineDomain, type Domain, type DomainPart, type MakeDomain } from './domain.js';
import { shortened, simplerLists, totalComplexity } from './lists.js';
import { checkNarrowing } from './narrowing.js';

export const STEP_COST = 8;
const NUMBERS = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double', 'BigInteger', 'BigDecimal'];
const OBJECTS = [...NUMBERS, BOX_OF.boolean, BOX_OF.char, 'String'];

export const dynamicDomain: MakeDomain<'dynamic'> = (type, narrowing, place, maker) => {
  checkNarrowing(type, narrowing, [], place);
  const domainOf = (value: Value): Domain => maker.of(catalogueType((value as Tagged).type));
  return defineDomain(type, {
    draw({ random }) {
      const chosen = random.pick(type.name === 'Number' ? NUMBERS : OBJECTS);
      return type.name === 'Object' && random.chance(0.02) ? null : { type: chosen, value: random.value(chosen) };
    },
    simpler: (value) =>
      domainOf(value)
        .simpler((value as Tagged).value)
        .map((simpler) => ({ type: (value as Tagged).type, value: simpler })),
    complexity: (value) => domainOf(value).complexity((value as Tagged).value),
  });
};

export const recipeDomain: MakeDomain<'recipe'> = (type, narrowing, place, maker) => {
  checkNarrowing(type, narrowing, [], place);
  const domainsOf = (op: string): Domain[] => stepTypes(op, catalogueType).map((each) => maker.of(each));
  return defineDomain(type, {
    draw: ({ random }) => random.value(type.name),
    simpler(value) {
      const { calls } = value as Recipe;
      const [creation, ...history] = calls;
      return [
        ...shortened(history).map((fewer) => ({ calls: [creation, ...fewer] })),
        ...calls.flatMap(({ op, args }, step) =>
          simplerLists(domainsOf(op), args).map((simpler) => ({ calls: calls.with(step, { op, args: simpler }) })),
        ),
      ];
    },
    complexity: (value) =>
      (value as Recipe).calls.reduce((sum, { op, args }) => sum + STEP_COST + totalComplexity(domainsOf(op), args), 0),
  });
};

/** The arguments in a sequence of calls, without those that earlier calls give. */
export function argumentsOfCalls(calls: readonly Call[], domainsOf: (op: string) => readonly Domain[]): DomainPart[] {
  return calls.flatMap(({ op, args }, step) =>
    domainsOf(op).flatMap((domain, at): DomainPart[] => {
      const replace = (part: Value): Recipe => ({ calls: calls.with(step, { op, args: args.with(at, part) }) });
      return isLink(args[at]) ? [] : [{ domain, value: args[at], replace }];
    }),
  );
}

/** Sequences from a file of vectors. They can be looked into and weighed, but it takes a JVM to make others. */
export function recordedCallsDomain(type: Type, domainsOf: (op: string) => readonly Domain[]): Domain {
  const parts = (value: Value): DomainPart[] => argumentsOfCalls((value as Recipe).calls, domainsOf);
  return defineDomain(type, {
    parts,
    draw() {
      throw new Error('A recorded sequence of calls is never drawn');
    },
    complexity: (value) =>
      parts(value).reduce(
        (sum, part) => sum + part.domain.complexity(part.value),
        STEP_COST * (value as Recipe).calls.length,
      ),
  });
}

/** Which object it is, is for the sequence of calls around it to choose and to change. */
export const objectDomain: MakeDomain<'object'> = (type, narrowing, place) => {
  checkNarrowing(type, narrowing, [], place);
  return defineDomain(type, {
    draw: (drawing) => drawing.objectOf?.(type) as Link,
    mutate: (value) => value,
    complexity: (value) => 1 + Math.min((value as Link).nth, 9) / 10,
  });
};
