import { defineType } from '../model/define-type.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';

const nothing = (): null => null;

/** Its one value is null, whatever a port returns. */
export const voidType: Type = {
  ...defineType<null>(
    { kind: 'void', name: 'void', binaryName: 'void' },
    {
      ...{ tag: TAG.null, write: nothing, read: nothing, readWords: nothing, store: nothing },
      ...{ words: String, text: String, java: String, script: String },
      load: () => undefined,
      outward: () => nothing,
      expected: 'nothing',
    },
  ),
  text: () => 'returns',
  outward: () => nothing,
};
