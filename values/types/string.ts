import { AS_TEXT, defineType } from '../model/define-type.js';
import type { Type } from '../model/type.js';

export function stringType(name: 'String' | 'CharSequence'): Type {
  return defineType({ kind: 'string', name, binaryName: `java.lang.${name}` }, { ...AS_TEXT, shape: () => ['string'] });
}
