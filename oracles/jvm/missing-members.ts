// The catalogue starts at JDK 17. What an older JDK lacks of it is found out by asking that JDK's compiler.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { classes, operations } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { invocation, qualifiedName } from '../../values/model/invocation.js';
import { cached } from './cache.js';
import { runJavac } from './compile.js';
import { isOld, type InstalledJdk } from './find-jdk.js';

const RESULT = 'missing.json';

/** The result's type is part of the trial, since an overload with wider parameters may stand in for the one meant. */
function useOf(operation: Operation): string {
  const args = operation.params.map((type) => `((${qualifiedName(type, true)}) a)`);
  const call = invocation(operation, args, true);
  if (operation.result === 'void') return `${call};`;
  return `${isPrimitive(operation.result) ? operation.result : 'Object'} result = ${call};`;
}

async function askCompiler(jdk: InstalledJdk): Promise<string[]> {
  const uses = [
    ...operations.map((operation) => [operation.id, useOf(operation)]),
    ...classes.map(({ name }) => [name, `${qualifiedName(name, true)} value;`]),
  ];
  // A line each, so that an error's line names what is missing.
  const methods = uses.map(([, use], index) => `void use${index}(Object a) throws Throwable { ${use} }`);
  const sources = { 'Uses.java': `class Uses { ${methods.join('\n')} }` };
  const entry = await cached(`jdk${jdk.feature}-members`, [jdk.home, jdk.version, sources], async (folder) => {
    const complaints = await runJavac(jdk, folder, sources, ['-Xmaxerrs', '100000']);
    const lines = new Set(
      [...(complaints ?? '').matchAll(/^Uses\.java:(\d+): error/gm)].map(([, line]) => Number(line)),
    );
    if (complaints !== undefined && !/^\d[\d,]* errors?$/m.test(complaints)) {
      throw new UserError(`${jdk.javac} failed:\n${complaints}`);
    }
    writeFileSync(path.join(folder, RESULT), JSON.stringify([...lines].map((line) => uses[line - 1][0])));
  });
  return JSON.parse(readFileSync(path.join(entry, RESULT), 'utf8')) as string[];
}

/** The ids of the catalogue's operations, and the names of its classes, that the JDK does not have. */
export async function missingMembers(jdk: InstalledJdk): Promise<ReadonlySet<string>> {
  if (isOld(jdk)) return new Set(await askCompiler(jdk));
  return new Set(operations.filter(({ since }) => since > jdk.feature).map(({ id }) => id));
}
