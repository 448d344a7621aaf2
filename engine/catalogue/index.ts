import type { Jdk } from '../core/jdk.js';
import { bigSection } from './big.js';
import { collectionSection } from './collections.js';
import { compactSection } from './compact-formats.js';
import { formatterSection } from './formatter.js';
import type { JavaClass, Section } from './java-class.js';
import { langSection } from './lang.js';
import { mathSection } from './math.js';
import type { Constant, Operation } from './operation.js';
import { operatorSection } from './operators.js';
import { randomSection } from './random.js';
import { textSection } from './text.js';

const sections = [
  operatorSection,
  mathSection,
  langSection,
  randomSection,
  bigSection,
  textSection,
  formatterSection,
  collectionSection,
  compactSection,
] as const;

/** The union of all declarations, each with its id and result as literal types. */
export type CatalogueOperation = (typeof sections)[number]['operations'][number];

const all: readonly Section[] = sections;

export const operations: readonly Operation[] = all.flatMap((section) => section.operations);
export const constants: readonly Constant[] = all.flatMap((section) => section.constants);
export const classes: readonly JavaClass[] = all.flatMap((section) => section.classes);

const operationsById = new Map(operations.map((operation) => [operation.id, operation]));
const classesByName = new Map(classes.map((javaClass) => [javaClass.name, javaClass]));

export function findOperation(id: string): Operation | undefined {
  return operationsById.get(id);
}

export function findClass(name: string): JavaClass | undefined {
  return classesByName.get(name);
}

export function operationsOf(jdk: Jdk): Operation[] {
  return operations.filter((operation) => operation.since <= jdk);
}

/** Whether `type` is `ancestor` or extends it. */
export function isSubclass(type: string | undefined, ancestor: string): boolean {
  return type !== undefined && (type === ancestor || isSubclass(findClass(type)?.extends, ancestor));
}

/** Whether objects of the type are mutable, and so travel as recipes. */
export function isMutable(type: string): boolean {
  return findClass(type)?.probes !== undefined;
}
