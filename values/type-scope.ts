// From a type's name to the type. A user's own types mean something only among the declarations of their config.
import { findClass } from '../engine/catalogue/index.js';
import { isPrimitive, unboxed, type TypeName } from '../engine/catalogue/types.js';
import { UserError } from '../support/user-error.js';
import type { Declaration, Declarations } from './model/declarations.js';
import type { Resolve, Type } from './model/type.js';
import { bigIntegerType } from './types/big-integer.js';
import { arrayType, COLLECTIONS, collectionType, rawListType } from './types/collections.js';
import { contextType } from './types/context.js';
import { decimalType } from './types/decimal.js';
import { dynamicType } from './types/dynamic.js';
import { enumType } from './types/enum.js';
import { mapType } from './types/map.js';
import { objectType } from './types/object.js';
import { OPTIONALS, optionalType } from './types/optional.js';
import { intType, primitiveType } from './types/primitive.js';
import { recipeType } from './types/recipe.js';
import { recordType } from './types/record.js';
import { sealedType } from './types/sealed.js';
import { stringType } from './types/string.js';
import { isTextual, textualType } from './types/textual.js';
import { voidType } from './types/void.js';

/** The classes that go by their simple names, beside the boxes and the catalogue's. */
const BUILT_IN: Readonly<Record<TypeName, (resolve: Resolve) => Type>> = {
  void: () => voidType,
  String: () => stringType('String'),
  CharSequence: () => stringType('CharSequence'),
  BigInteger: () => bigIntegerType,
  BigDecimal: () => decimalType,
  MathContext: (resolve) => contextType(resolve('RoundingMode')),
  Object: (resolve) => dynamicType('Object', resolve),
  Number: (resolve) => dynamicType('Number', resolve),
  List: () => rawListType(intType),
};

/** The items of a list of types, such as `int,Map<K,V>`. */
export function splitTypes(list: string): TypeName[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    depth += character === '<' ? 1 : character === '>' ? -1 : 0;
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return list === '' ? [] : items;
}

function declaredType(name: TypeName, declaration: Declaration, resolve: Resolve): Type {
  switch (declaration.kind) {
    case 'enum':
      return enumType({ name, binaryName: declaration.binaryName }, declaration.constants);
    case 'record':
      return recordType(name, declaration, resolve);
    case 'sealed':
      return sealedType(name, declaration, resolve);
    case 'object':
      return objectType(name, declaration);
  }
}

function containerType(name: TypeName, resolve: Resolve): Type | undefined {
  if (name.endsWith('[]')) return arrayType(resolve(name.slice(0, -2)));
  const [, outer = name, list = ''] = /^([^<]+)<(.+)>$/.exec(name) ?? [];
  const [first, second] = splitTypes(list).map((argument) => resolve(argument));
  if (Object.hasOwn(OPTIONALS, outer)) return optionalType(outer, first ?? resolve(String(OPTIONALS[outer])));
  if (!Object.hasOwn(COLLECTIONS, outer) || first === undefined) return undefined;
  return COLLECTIONS[outer][0] === 'map' ? mapType(outer, first, second) : collectionType(outer, first);
}

function jdkType(name: TypeName, resolve: Resolve): Type | undefined {
  if (Object.hasOwn(BUILT_IN, name)) return BUILT_IN[name](resolve);
  const catalogued = findClass(name);
  const binaryName = catalogued ? `${catalogued.package}.${name}` : name;
  if (isTextual(binaryName)) return textualType(binaryName, name);
  if (catalogued?.constants) return enumType({ name, binaryName }, catalogued.constants);
  return catalogued?.probes && recipeType({ name, binaryName }, resolve);
}

/** Its function gives the same object for the same name, and throws a `UserError` for a name that is no type's. */
export function typeScope(declarations: Declarations = {}, longsAreNumbers = false): Resolve {
  const parsed = new Map<TypeName, Type>();
  function parse(name: TypeName): Type | undefined {
    if (Object.hasOwn(declarations, name)) return declaredType(name, declarations[name], resolve);
    const primitive = unboxed(name);
    if (isPrimitive(primitive)) return primitiveType(primitive, { isBoxed: primitive !== name, longsAreNumbers });
    return containerType(name, resolve) ?? jdkType(name, resolve);
  }
  function resolve(name: TypeName): Type {
    let type = parsed.get(name);
    if (type !== undefined) return type;
    type = parse(name);
    if (type === undefined) throw new UserError(`there is no type ${name.slice(0, 80)}`);
    parsed.set(name, type);
    return type;
  }
  return resolve;
}

/** The types of the catalogue's operations. */
export const catalogueType: Resolve = typeScope();
