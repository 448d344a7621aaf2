import { unsupported } from '../outcome/problems.js';
import { ArrayType, isClass, isPrimitive, type Type } from './types.js';

const DESCRIPTORS = { boolean: 'Z', byte: 'B', short: 'S', char: 'C', int: 'I', long: 'J', float: 'F', double: 'D' };

function descriptor(type: Type): string {
  if (isPrimitive(type)) return DESCRIPTORS[type];
  return type instanceof ArrayType ? `[${descriptor(type.element)}` : `L${binaryName(type)};`;
}

export function binaryName(type: Type): string {
  if (!isClass(type)) return descriptor(type);
  return (
    type.binaryName ?? unsupported(undefined, `the full name of ${type.name}, which depends on the class around it`)
  );
}
