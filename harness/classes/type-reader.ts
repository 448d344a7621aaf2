// From a type in a class file to its name in a config's scope, with the declarations that the name needs.
import { isPrimitive, unboxed, type TypeName } from '../../engine/catalogue/types.js';
import { is, type ClassFile } from '../../oracles/class-files/class-file.js';
import type { GenericType } from '../../oracles/class-files/signatures.js';
import type { Declaration } from '../../values/model/declarations.js';
import { simpleName } from '../../values/model/invocation.js';
import { COLLECTIONS } from '../../values/types/collections.js';
import { OPTIONALS } from '../../values/types/optional.js';
import { isTextual } from '../../values/types/textual.js';
import { isJdkClass, sourceName, type ClassLibrary } from './class-library.js';
import { readDataClass } from './data-class.js';

/** Why a member cannot be tried, as the end of a sentence about it. */
export class Unusable extends Error {}

const BY_SIMPLE_NAME =
  /^java\.(lang\.(String|CharSequence)|math\.(Big(Integer|Decimal)|MathContext|RoundingMode)|util\.(Locale|Currency|concurrent\.TimeUnit))$/;
/** A class that holds a larger instance of itself, such as `Nest<List<T>>` in `Nest<T>`, has no last type. */
const LONGEST_NAME = 1000;
const LIST_IT = 'List it in `classes`, with its port';

export class TypeReader {
  declarations: Record<TypeName, Declaration> = {};

  /** @param listed The classes in `classes`, each with all that its objects can be passed as, by binary name. */
  constructor(
    private readonly library: ClassLibrary,
    private readonly listed: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** Throws `Unusable`, and then declares nothing. */
  async nameOf(type: GenericType): Promise<TypeName> {
    const before = { ...this.declarations };
    try {
      return await this.read(type);
    } catch (error) {
      this.declarations = before;
      throw error;
    }
  }

  /** A result that cannot be read as data is still an object of a listed superclass, if it has one. */
  async nameOfResult(type: GenericType): Promise<TypeName> {
    try {
      return await this.nameOf(type);
    } catch (error) {
      if (!(error instanceof Unusable) || type.binaryName.endsWith('[]')) throw error;
      const above = (await this.library.hierarchy(type)).find(({ file }) => this.listed.has(file.name));
      if (above === undefined) throw error;
      return this.declareObject(above.file.name);
    }
  }

  /** A class without properties, whose objects a port could not be handed. */
  holdsNothing(name: TypeName): boolean {
    const declaration = this.declarations[name];
    return declaration?.kind === 'record' && declaration.properties.length === 0;
  }

  private async read({ binaryName, args }: GenericType): Promise<TypeName> {
    if (binaryName.endsWith('[]')) return `${await this.read({ binaryName: binaryName.slice(0, -2), args })}[]`;
    const name = sourceName(binaryName);
    if (this.listed.has(binaryName)) return this.declareObject(binaryName);
    if (
      binaryName === 'void' ||
      isPrimitive(unboxed(binaryName.replace(/^java\.lang\./, ''))) ||
      BY_SIMPLE_NAME.test(binaryName)
    ) {
      return simpleName(binaryName);
    }
    if (isTextual(binaryName) || OPTIONALS[binaryName]) return binaryName;
    if (Object.hasOwn(COLLECTIONS, binaryName) || Object.hasOwn(OPTIONALS, binaryName)) {
      if (args.length === 0) throw new Unusable(`uses ${name} without a type argument`);
      return this.withArguments(name, args);
    }
    if (binaryName === 'java.lang.Object') throw new Unusable('uses Object, or a type variable with no bound');
    const file = await this.library.get(binaryName);
    if (file === undefined) throw new Unusable(`uses ${name}, which is not on the classpath`);
    if (is(file, 'enum')) {
      const constants = file.fields.filter((field) => is(field, 'enum')).map((field) => field.name);
      this.declarations[name] = { kind: 'enum', binaryName, constants };
      return name;
    }
    if ([...this.listed.values()].some((supertypes) => supertypes.includes(binaryName)))
      return this.declareObject(binaryName);
    if (isJdkClass(binaryName)) throw new Unusable(`uses the type ${name}. ${LIST_IT}`);
    return this.declareData(file, args);
  }

  private async withArguments(name: string, args: readonly GenericType[]): Promise<TypeName> {
    const names: TypeName[] = [];
    for (const arg of args) names.push(await this.read(arg));
    return args.length === 0 ? name : `${name}<${names.join()}>`;
  }

  private declareObject(binaryName: string): TypeName {
    const passesAs = (this.listed.get(binaryName) ?? [binaryName]).map(sourceName);
    this.declarations[sourceName(binaryName)] = { kind: 'object', binaryName, passesAs };
    return sourceName(binaryName);
  }

  private async declareData(file: ClassFile, args: readonly GenericType[]): Promise<TypeName> {
    const binaryName = file.name;
    const name = await this.withArguments(sourceName(binaryName), args);
    if (name.length > LONGEST_NAME)
      throw new Unusable(`uses ${sourceName(binaryName)}, whose type arguments have no end`);
    if (Object.hasOwn(this.declarations, name)) return name;
    // Its parts may hold it again.
    this.declarations[name] = { kind: 'sealed', binaryName, subtypes: [] };
    if (file.permitted && is(file, 'abstract')) {
      this.declarations[name] = { kind: 'sealed', binaryName, subtypes: await this.subtypesOf(file, args) };
      return name;
    }
    const { properties: found, construction } = readDataClass(await this.library.hierarchy({ binaryName, args }));
    const hasState = file.fields.some((field) => !is(field, 'static'));
    if (found.length === 0 && (hasState || !construction)) {
      throw new Unusable(`uses the type ${name}, which is no class of data. ${LIST_IT}`);
    }
    const properties = [];
    for (const { name: property, type, get, set, isNullable } of found) {
      const typeName = await this.read(type).catch((error: unknown) => {
        if (!(error instanceof Unusable)) throw error;
        throw new Unusable(error.message.replace(/^uses/, `uses ${simpleName(name)}, whose property ${property} uses`));
      });
      properties.push({ name: property, type: typeName, get, set, isNullable: isNullable || undefined });
    }
    this.declarations[name] = { kind: 'record', binaryName, properties, construction };
    return name;
  }

  /** A sealed subtype stands for its own subtypes. A generic one is taken to pass its type arguments up in order. */
  private async subtypesOf(sealed: ClassFile, args: readonly GenericType[]): Promise<TypeName[]> {
    const names: TypeName[] = [];
    for (const binaryName of sealed.permitted ?? []) {
      const file = await this.library.get(binaryName);
      const own = file?.signature.startsWith('<') ? args : [];
      if (file?.permitted && is(file, 'abstract')) names.push(...(await this.subtypesOf(file, own)));
      else if (file && !is(file, 'enum')) names.push(await this.declareData(file, own));
      else
        throw new Unusable(
          `uses ${sourceName(sealed.name)}, whose subtype ${sourceName(binaryName)} is no class of data`,
        );
    }
    return [...new Set(names)];
  }
}
