import type { Machine } from '../machine/machine.js';
import { classOf, Instance, JavaArray, JavaString, type Reference, stringText } from '../machine/values.js';
import { ArrayType, isPrimitive, nameOf, type Type } from '../model/types.js';
import { withArticle } from './losses.js';

const MOST_ELEMENTS = 8;
const MOST_CHARACTERS = 200;

export function shortened(text: string, length = MOST_CHARACTERS): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A value as a step shows it. It runs none of the snippet's code, whose `toString` might change something. */
export function show(value: unknown, type: Type, machine: Machine): string {
  if (type === 'char') return `'${JSON.stringify(String.fromCharCode(value as number)).slice(1, -1)}'`;
  if (isPrimitive(type)) return machine.printer(type)(value);
  if (value === null) return 'null';
  if (typeof value === 'string' || value instanceof JavaString) return JSON.stringify(shortened(stringText(value)));
  if (value instanceof JavaArray && !(value.type.element instanceof ArrayType)) {
    const shown = value.items
      .slice(0, MOST_ELEMENTS)
      .map((item) => (item instanceof JavaArray ? '[…]' : show(item, value.type.element, machine)));
    return `[${[...shown, ...(value.items.length > MOST_ELEMENTS ? ['…'] : [])].join(', ')}]`;
  }
  if (value instanceof Instance && value.type.kind === 'enum') return value.enumName;
  const name = nameOf(classOf(value as Reference));
  const isPlain =
    /^(Big\w+|Boolean|Byte|Short|Character|Integer|Long|Float|Double|StringBuilder|MathContext|Locale)$/.test(name);
  return isPlain && !(value instanceof Instance) ? shortened(String(value)) : withArticle(name);
}
