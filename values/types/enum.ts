// An enum. Plain form: the constant's name.
import { AS_TEXT, defineType } from '../model/define-type.js';
import { qualifiedName } from '../model/invocation.js';
import { textTag } from '../model/tags.js';
import type { Named, Type } from '../model/type.js';
import { isEngineObject } from './big-integer.js';

export function enumType({ name, binaryName }: Named, constants: readonly string[]): Type {
  const tag = binaryName.startsWith('java.') ? textTag(name) : AS_TEXT.tag;
  return defineType<string>(
    { kind: 'enum', name, binaryName, constants },
    {
      ...AS_TEXT,
      tag,
      shape: () => (tag === AS_TEXT.tag ? ['enum', binaryName] : ['plain']),
      load: (stored) => constants.find((constant) => constant === stored),
      java: (value) => `${qualifiedName(name)}.${value}`,
      outward: () => (value) => (typeof value === 'string' || isEngineObject(value, name) ? String(value) : undefined),
    },
  );
}
