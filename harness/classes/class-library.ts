// The classes that a JVM has on a classpath, the JDK's own included, read from their class files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { batchOf } from '../../oracles/batch.js';
import { readClassFile, type ClassFile } from '../../oracles/class-files/class-file.js';
import { parseClassSignature, type Bindings, type GenericType } from '../../oracles/class-files/signatures.js';
import type { Oracle } from '../../oracles/oracle.js';
import { UserApi } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import { simpleName } from '../../values/model/invocation.js';

/** A class, with what its type variables stand for where it is met. */
export interface BoundClass {
  readonly file: ClassFile;
  readonly bindings: Bindings;
}

/** A nested class's name has dots. */
export function sourceName(binaryName: string): string {
  return binaryName.replace(/\b\$(?=\p{Lu})/gu, '.');
}

export function isJdkClass(binaryName: string): boolean {
  return /^(javax?|jdk|sun|com\.sun)\./.test(binaryName);
}

/** A jar has its entries' names in the clear. */
function classNamesIn(entry: string): string[] {
  const files = statSync(entry).isDirectory()
    ? readdirSync(entry, { recursive: true }).map(String)
    : (readFileSync(entry, 'latin1').match(/[a-zA-Z][\w/$]{0,300}\.class(?=PK|\0|[^\w])/g) ?? []);
  return files
    .filter((file) => file.endsWith('.class'))
    .map((file) => file.slice(0, -'.class'.length).replace(/[\\/]/g, '.'));
}

export class ClassLibrary {
  private readonly files = new Map<string, Promise<ClassFile | undefined>>();
  private readonly api: UserApi;

  constructor(
    private readonly jvm: Oracle,
    readonly classpath: readonly string[],
  ) {
    this.api = new UserApi({ declarations: {}, members: [] }, classpath);
  }

  get(binaryName: string): Promise<ClassFile | undefined> {
    let file = this.files.get(binaryName);
    if (file === undefined) {
      file = this.ask('classFile', binaryName).then((bytes) =>
        bytes ? readClassFile(Buffer.from(bytes, 'latin1')) : undefined,
      );
      this.files.set(binaryName, file);
    }
    return file;
  }

  /** The class that a user has named, if there is one, once its initialiser has run. */
  async find(written: string): Promise<ClassFile | undefined> {
    for (let name = written; ; name = name.replace(/\.(?=[^.]*$)/, '$')) {
      const file = await this.get(name);
      // Where the file system ignores case, a misspelt name finds a file too.
      if (file?.name === name) {
        const fault = await this.ask('initialise', name);
        if (fault !== null) throw new UserError(`The class ${written} did not load: ${fault}`);
        return file;
      }
      if (!name.includes('.')) return undefined;
    }
  }

  /** The names on the classpath that may be what was meant. */
  namesLike(written: string): string[] {
    const names = this.classpath.flatMap(classNamesIn).map(sourceName);
    const near = names.filter((name) => simpleName(name).toLowerCase() === simpleName(written).toLowerCase());
    return near.length > 0 ? near : names;
  }

  /** The class, its superclasses, then their interfaces, without `Object`. */
  async hierarchy(type: GenericType): Promise<BoundClass[]> {
    const found = new Map<string, BoundClass>();
    const waiting = [type];
    for (let next; (next = waiting.shift());) {
      const isNew = !found.has(next.binaryName) && next.binaryName !== 'java.lang.Object';
      const file = isNew ? await this.get(next.binaryName) : undefined;
      if (file === undefined) continue;
      const { bindings, supertypes } = parseClassSignature(file.signature, next.args);
      found.set(file.name, { file, bindings });
      waiting.unshift(...supertypes.slice(0, 1));
      waiting.push(...supertypes.slice(1));
    }
    return [...found.values()];
  }

  private async ask(task: 'classFile' | 'initialise', binaryName: string): Promise<string | null> {
    const operation = this.api.task(task, this.api.resolve('String'));
    const outcome = (await this.jvm.ask(operation, batchOf(operation, [[binaryName]]))).outcome(0);
    if (outcome.kind !== 'value')
      throw new UserError(`The class ${sourceName(binaryName)} did not load: ${outcome.name}.`);
    return outcome.value as string | null;
  }
}
