// What samebits knows of a user's own types, as plain data: it crosses pipes, and heads a file of vectors.
import type { TypeName } from '../../engine/catalogue/types.js';

export interface PropertyDeclaration {
  readonly name: string;
  readonly type: TypeName;
  /** `total()` for a method, `total` for a field. */
  readonly get: string;
  /** `setTotal(long)`, or a field's name. Only for a property that the constructor does not take. */
  readonly set?: string;
  readonly isNullable?: boolean;
}

export interface EnumDeclaration {
  readonly kind: 'enum';
  /** As `Class.forName` takes it. */
  readonly binaryName: string;
  readonly constants: readonly string[];
}

/** A record, or a class of data. */
export interface RecordDeclaration {
  readonly kind: 'record';
  readonly binaryName: string;
  readonly properties: readonly PropertyDeclaration[];
  /** The constructor's parameters: each one's class and the property that it sets. Absent if it cannot be built. */
  readonly construction?: readonly { readonly binaryName: string; readonly property: number }[];
}

export interface SealedDeclaration {
  readonly kind: 'sealed';
  readonly binaryName: string;
  readonly subtypes: readonly TypeName[];
}

/** A class whose objects each side makes for itself, or a supertype of one. */
export interface ObjectDeclaration {
  readonly kind: 'object';
  readonly binaryName: string;
  /** The names of all that it can be passed as, its own included. */
  readonly passesAs: readonly string[];
}

export type Declaration = EnumDeclaration | RecordDeclaration | SealedDeclaration | ObjectDeclaration;

/** By the type's name, with its type arguments if it has any. */
export type Declarations = Readonly<Record<TypeName, Declaration>>;
