import { findClass } from '../../catalogue/index.js';
import { instanceMethod, type Operation, staticMethod } from '../../catalogue/operation.js';
import type { Machine } from '../machine/machine.js';
import { type Instance, JavaArray, type Reference, stringText } from '../machine/values.js';
import { libraryClass } from '../model/library-classes.js';
import { arrayOf, type ClassType } from '../model/types.js';

const ordinal = (constant: Instance): number => constant.type.enumConstants.indexOf(constant.enumName);

/** `values()` and `valueOf(String)`, which every enum declares for itself. */
export function enumStatics(name: string, type: () => ClassType): Operation[] {
  return [
    staticMethod(`${name}.values()`, `${name}[]`, function (this: Machine) {
      const constants = type().enumConstants.map((constant) => this.enumConstant(type(), constant));
      return new JavaArray(arrayOf(type()), constants);
    }),
    staticMethod(`${name}.valueOf(String)`, name, function (this: Machine, wanted: Reference | null) {
      if (wanted === null) this.raise('NullPointerException', 'Name is null');
      const text = stringText(wanted);
      if (type().enumConstants.includes(text)) return this.enumConstant(type(), text);
      const owner = type().binaryName?.replaceAll('$', '.');
      this.raise('IllegalArgumentException', owner && `No enum constant ${owner}.${text}`);
    }),
  ];
}

/** The operations that the library class `owner` has for being an enum, or `Enum` itself. */
export function enumOperations(owner: string): Operation[] {
  if (owner !== 'Enum') return findClass(owner)?.constants ? enumStatics(owner, () => libraryClass(owner)) : [];
  return [
    instanceMethod('Enum.name()', 'String', (constant: Instance) => constant.enumName),
    instanceMethod('Enum.toString()', 'String', (constant: Instance) => constant.enumName),
    instanceMethod('Enum.ordinal()', 'int', ordinal),
    instanceMethod('Enum.compareTo(Object)', 'int', function (this: Machine, a: Instance, b: Instance | null) {
      return ordinal(a) - ordinal(this.nonNull(b));
    }),
  ];
}
