import { isInSubset, isKnownPackage, isNestedInSubset, libraryClass, packageHas } from '../model/library-classes.js';
import { fieldsOf, methodsOf } from '../model/members.js';
import type { ClassType, Library } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';

export function dottedName(node: Node): string {
  return node.children.length === 0 ? node.text : node.parts.map(dottedName).join('.');
}

function splitLast(name: string): [qualifier: string, last: string] {
  const dot = name.lastIndexOf('.');
  return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}

function subsetClass(name: string, at: Span): ClassType {
  return isInSubset(name) ? libraryClass(name) : unsupported(at, `the class ${name}`);
}

/** The library's names that a snippet may use unqualified. */
export class Imports {
  private readonly packages = ['java.lang', 'java.math', 'java.text', 'java.util'];
  private readonly classes = new Set(['TimeUnit']);
  /** Nested classes, by their simple names. */
  private readonly paths = new Map<string, string>();
  private readonly statics: { readonly owner: ClassType; readonly name: string }[] = [];

  constructor(private readonly library: Library) {}

  add(declaration: Node): void {
    const path = declaration.find('ScopedIdentifier') ?? declaration.get('Identifier');
    const whole = dottedName(path);
    if (declaration.find('module')) unsupported(declaration, 'module imports');
    const [qualifier, name] = declaration.find('Asterisk') ? [whole, '*'] : splitLast(whole);
    if (declaration.find('static')) return this.addStatic(qualifier, name, path);
    if (qualifier === '') reject(path, 'an import needs a qualified name');
    if (this.addNested(qualifier, name)) return;
    if (!isKnownPackage(qualifier)) unsupported(path, `imports from ${qualifier}`);
    if (name === '*') this.packages.push(qualifier);
    else if (packageHas(qualifier, name, this.library.jdk)) this.classes.add(name);
    else reject(path, `cannot find class ${name} in package ${qualifier}`);
  }

  has(name: string): boolean {
    return this.classes.has(name) || this.packages.some((imported) => packageHas(imported, name, this.library.jdk));
  }

  findClass(name: string, at: Span): ClassType | undefined {
    const path = this.paths.get(name);
    if (path) return libraryClass(path);
    return this.has(name) ? subsetClass(name, at) : undefined;
  }

  qualifiedClass(packageName: string, name: string, at: Span): ClassType | undefined {
    return packageHas(packageName, name, this.library.jdk) ? subsetClass(name, at) : undefined;
  }

  /** The classes from which a static member of that name may be imported: by name, and then by `*`. */
  staticOwners(name: string): ClassType[][] {
    return [name, '*'].map((wanted) => [
      ...new Set(this.statics.filter((entry) => entry.name === wanted).map(({ owner }) => owner)),
    ]);
  }

  private addNested(className: string, name: string): boolean {
    const [packageName, outer] = splitLast(className);
    const isKnown = packageHas(packageName, outer, this.library.jdk) && isNestedInSubset(`${outer}.${name}`);
    if (isKnown) this.paths.set(name, `${outer}.${name}`);
    return isKnown;
  }

  private addStatic(className: string, name: string, at: Span): void {
    for (const nested of name === '*' ? ['Entry', 'SimpleEntry', 'SimpleImmutableEntry'] : [name])
      this.addNested(className, nested);
    const path = className.replace(/^java\.util\./, '');
    const owner =
      (isNestedInSubset(path) && path.includes('.')
        ? libraryClass(path)
        : this.qualifiedClass(...splitLast(className), at)) ?? unsupported(at, `imports from ${className}`);
    const members = [...fieldsOf(owner, name, this.library), ...methodsOf(owner, name, this.library)];
    if (name !== '*' && !members.some((member) => member.isStatic)) {
      reject(at, `cannot find static ${name} in ${owner.name}`);
    }
    this.statics.push({ owner, name });
  }
}
