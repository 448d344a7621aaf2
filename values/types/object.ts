// An object that each side makes for itself, in a sequence of calls. As an argument it is a `Link` to the call that
// returned it. In an answer it is `true`: it is there, and later calls show what it holds.
import { isLink, type Link, type TypeName } from '../../engine/catalogue/types.js';
import type { ByteReader, ByteWriter } from '../model/bytes.js';
import type { ObjectDeclaration } from '../model/declarations.js';
import { defineType } from '../model/define-type.js';
import { CaseFailure } from '../model/failure.js';
import { simpleName } from '../model/invocation.js';
import { TAG } from '../model/tags.js';
import type { StoredValue, Type } from '../model/type.js';
import { primitiveType } from './primitive.js';

const presence = primitiveType('boolean');

export const LINKS = {
  write(out: ByteWriter, { step, nth }: Link): void {
    out.byte(TAG.link);
    out.int(step);
    out.int(nth);
  },
  read(input: ByteReader): Link {
    input.byte();
    return { step: input.int(), nth: input.int() };
  },
  /** No property of a Java record can have these names. */
  store: ({ step, nth }: Link): StoredValue => ({ '@step': step, ...(nth !== 0 && { '@nth': nth }) }),
  load(stored: unknown): Link | undefined {
    const { '@step': step, '@nth': nth = 0 } = Object(stored) as Record<string, number>;
    return [step, nth].every((count) => (count | 0) === count && count >= 0) ? { step, nth } : undefined;
  },
};

function unwritable(): never {
  throw new CaseFailure({ kind: 'unsupported', name: 'an object that is in no slot' });
}

export function objectType(name: TypeName, declaration: ObjectDeclaration): Type {
  return defineType<Link | true>(
    { kind: 'object', name, binaryName: declaration.binaryName, declaration },
    {
      tag: undefined,
      write: (out, value) => (value === true ? presence.write(out, true) : LINKS.write(out, value)),
      read: (input) => (input.peek() === TAG.link ? LINKS.read(input) : (presence.read(input) as true)),
      shape: () => ['object'],
      words: (value, slots) => (isLink(value) ? slots.linked?.(value) : undefined) ?? unwritable(),
      readWords: (reader) => (reader.literal('ok'), true),
      store: (value) => value === true || LINKS.store(value),
      load: (stored) => stored === true || LINKS.load(stored),
      text: (value) =>
        value === true
          ? `${/^[AEIO]/.test(simpleName(name)) ? 'an' : 'a'} ${simpleName(name)}`
          : `result${value.step + 1}`,
      java: (value, writer) => writer.linked(value as Link),
      script: (value, writer) => writer.linked(value as Link),
      inward: (port) => (link) => port.linked(link as Link),
      outward: (port) => (object) => {
        port.keep(object);
        return true;
      },
      expected: 'an object',
    },
  );
}
