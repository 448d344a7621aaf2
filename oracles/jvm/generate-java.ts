// The Java side of every operation, derived from its declaration. An operation on primitives alone gets a loop of its
// own over the raw columns; any other is a case of `call`, on boxed arguments.
import { classes, findClass, findOperation, isMutable, isSubclass } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive, type TypeName } from '../../engine/catalogue/types.js';
import { invocation, qualifiedName } from '../../values/model/invocation.js';
import { TAGS } from '../../values/model/tags.js';
import { answerType } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { probeExpressions } from '../../values/types/recipe.js';
import type { JavaSources } from './compile.js';

/** Operations are split among classes, so that a JVM loads only those that it is asked for. See Operations.java. */
const GROUP_SIZE = 64;

/** Ids of operations and names of classes. */
type Missing = ReadonlySet<string>;

/** For a probe that an old JDK lacks, the method that shows the same state there. */
const OLDER_PROBES: Readonly<Record<string, string>> = {
  'DecimalFormatSymbols.getMonetaryGroupingSeparator()': 'getGroupingSeparator()',
};

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

function isLoop(operation: Operation): boolean {
  return [answerType(operation), ...operation.params].every(isPrimitive);
}

function loopMethod(operation: Operation, number: number): string {
  const args = operation.params.map((type, column) => `b.${type}At(${column}, i)`);
  const put = `b.put${capitalised(operation.result)}(i, ${invocation(operation, args)});`;
  return `  static void loop${number}(Batch b) {
    for (int i = 0; i < b.size; i++) try { ${put} } catch (Throwable t) { b.fail(i, t); }
  }`;
}

function callCase(operation: Operation, number: number): string {
  const args = operation.params.map((type, index) => `((${qualifiedName(type, true)}) a[${index}])`);
  const expression = invocation(operation, args, true);
  return `      case ${number}: ${operation.result === 'void' ? `${expression}; return null;` : `return ${expression};`}`;
}

function observed(type: TypeName, expression: string): string {
  return isMutable(type) ? `Probes.of${type}((${qualifiedName(type, true)}) ${expression})` : expression;
}

function answerCase(operation: Operation, number: number): string {
  const result = observed(operation.result, 'result');
  const revealed = operation.reveals.map((index) => observed(operation.params[index], `a[${index}]`));
  const parts = operation.result === 'void' ? revealed : [result, ...revealed];
  return `      case ${number}: return ${revealed.length === 0 ? result : `new Object[] {${parts.join(', ')}}`};`;
}

function groupClass(group: number, members: readonly (readonly [Operation, number])[]): string {
  const loops = members.filter(([operation]) => isLoop(operation));
  const calls = members.filter(([operation]) => !isLoop(operation));
  const composed = calls.filter(([operation]) => answerType(operation) !== operation.result);
  return `public final class Group${group} extends Operations {
  boolean loop(int number, Batch b) {
    switch (number) {
${loops.map(([, number]) => `      case ${number}: loop${number}(b); return true;`).join('\n')}
      default: return false;
    }
  }
  Object call(int number, Object[] a) throws Throwable {
    switch (number) {
${calls.map((member) => callCase(...member)).join('\n')}
      default: throw new Unsupported();
    }
  }
  Object answer(int number, Object[] a, Object result) {
    switch (number) {
${composed.map((member) => answerCase(...member)).join('\n')}
      default: return result;
    }
  }
${loops.map((member) => loopMethod(...member)).join('\n')}
}
`;
}

/** The classes for operations that are numbered from `first` on. Those that the JDK lacks are left out. */
export function operationSources(operations: readonly Operation[], first: number, missing: Missing): JavaSources {
  const sources: Record<string, string> = {};
  for (let start = 0; start < operations.length; start += GROUP_SIZE) {
    const members = operations
      .slice(start, start + GROUP_SIZE)
      .map((operation, offset) => [operation, first + start + offset] as const)
      .filter(([operation]) => !missing.has(operation.id));
    const group = (first + start) / GROUP_SIZE;
    sources[`Group${group}.java`] = groupClass(group, members);
  }
  return sources;
}

function probeMethod(type: TypeName, missing: Missing): string {
  const probes = findClass(type)?.probes ?? [];
  const steps = probeExpressions(type, 'o', catalogueType).map((expression, index) => {
    const { id, result } = findOperation(probes[index].op) as Operation;
    if (missing.has(id)) {
      return id in OLDER_PROBES
        ? `    seen[${index}] = o.${OLDER_PROBES[id]};`
        : '    if (true) throw new Operations.Unsupported();';
    }
    const step = result === 'void' ? expression : `seen[${index}] = ${observed(result, expression)}`;
    return `    try { ${step}; } catch (Exception e) { seen[${index}] = "throws"; }`;
  });
  return `  static Object[] of${type}(${qualifiedName(type, true)} o) {
    if (o == null) return null;
    Object[] seen = new Object[${steps.length}];
${steps.join('\n')}
    return seen;
  }`;
}

/** What the hand-written classes need to know about the catalogue and the wire. */
export function supportSources(missing: Missing): JavaSources {
  const depth = (type: TypeName): number => classes.filter(({ name }) => isSubclass(type, name)).length;
  const mutable = classes.map(({ name }) => name).filter((name) => isMutable(name) && !missing.has(name));
  const dispatch = mutable
    .sort((a, b) => depth(b) - depth(a))
    .map(
      (type) =>
        `    if (o instanceof ${qualifiedName(type, true)}) return of${type}((${qualifiedName(type, true)}) o);`,
    );
  return {
    'Tag.java': `final class Tag {
${TAGS.map((type, tag) => `  static final byte ${type.toUpperCase()} = ${tag};`).join('\n')}
}
`,
    'Probes.java': `import java.math.*;
import java.util.*;
import java.util.concurrent.*;

final class Probes {
  static Object of(Object o) {
${dispatch.join('\n')}
    return o.toString();
  }
${mutable.map((type) => probeMethod(type, missing)).join('\n')}
}
`,
  };
}
