import { type Constant, constant, instanceMethod, type Operation, staticMethod } from '../../catalogue/operation.js';
import type { Machine } from '../machine/machine.js';
import { classOf, Exit, JavaArray, type Reference } from '../machine/values.js';
import { libraryType } from '../model/library-classes.js';
import { isSubtype } from '../model/subtyping.js';
import { isPrimitive } from '../model/types.js';

const OUT = { javaClass: 'PrintStream' };
const ERR = { javaClass: 'PrintStream' };

export function systemConstants(): Constant[] {
  return [constant('System.out', 'PrintStream', OUT), constant('System.err', 'PrintStream', ERR)];
}

function write(machine: Machine, stream: object, text: string): void {
  if (stream === OUT) machine.print(text);
}

function printers(name: string, ending: string): Operation[] {
  return ['boolean', 'char', 'int', 'long', 'float', 'double', 'char[]', 'String', 'Object'].map((type) =>
    instanceMethod(`PrintStream.${name}(${type})`, 'void', function (this: Machine, stream: object, value: unknown) {
      const parts = type === 'char[]' ? this.nonNull(value as JavaArray | null).items : [value];
      const text = this.printer(libraryType(type.replace('[]', '')));
      write(this, stream, parts.map((part) => text(part)).join('') + ending);
    }),
  );
}

function formatters(name: string): Operation[] {
  return ['String,Object...', 'Locale,String,Object...'].map((params) =>
    instanceMethod(
      `PrintStream.${name}(${params})`,
      'PrintStream',
      function (this: Machine, stream: object, ...args: unknown[]) {
        const format = (...given: unknown[]): string =>
          this.textOf(this.invoke('String', `format(${params})`, ...given) as Reference);
        try {
          write(this, stream, format(...args));
        } catch (error) {
          write(this, stream, textBeforeFailure(this, error, args, format));
          throw error;
        }
        return stream;
      },
    ),
  );
}

/** `printf` checks its whole format first, but then prints piece by piece until an argument does not fit. */
function textBeforeFailure(
  machine: Machine,
  error: unknown,
  args: unknown[],
  format: (...args: unknown[]) => string,
): string {
  if (!machine.exceptionIn(error) || args.at(-2) === null) return '';
  const pattern = machine.textOf(args.at(-2) as Reference);
  try {
    // Null fits every conversion, so this fails only if the format itself is at fault.
    format(...args.with(-1, null));
  } catch (again) {
    const name = machine.exceptionIn(again)?.type.name;
    if (name === undefined) throw again;
    const isLate =
      name === 'MissingFormatArgumentException' ||
      (name === 'FormatFlagsConversionMismatchException' && /%[^a-zA-Z%]*#[^a-zA-Z%]*s/i.test(pattern));
    if (!isLate) return '';
  }
  for (const specifier of [...pattern.matchAll(/%[^a-zA-Z%]*[a-zA-Z%]/g)].reverse()) {
    try {
      return format(...args.with(-2, pattern.slice(0, specifier.index)));
    } catch (again) {
      if (!machine.exceptionIn(again)) throw again;
    }
  }
  return '';
}

function arraycopy(this: Machine, source: unknown, from: number, target: unknown, to: number, length: number): void {
  this.nonNull(source);
  this.nonNull(target);
  if (!(source instanceof JavaArray && target instanceof JavaArray)) this.raise('ArrayStoreException');
  const { element } = target.type;
  if (source.type !== target.type && (isPrimitive(element) || isPrimitive(source.type.element)))
    this.raise('ArrayStoreException');
  if (Math.min(from, to, length) < 0 || from + length > source.items.length || to + length > target.items.length) {
    this.raise('ArrayIndexOutOfBoundsException');
  }
  source.items.slice(from, from + length).forEach((item, index) => {
    const fits = source.type === target.type || item === null || isSubtype(classOf(item as Reference), element);
    target.items[to + index] = fits ? item : this.raise('ArrayStoreException');
  });
}

export function systemOperations(): Operation[] {
  return [
    ...printers('print', ''),
    ...printers('println', '\n'),
    ...formatters('printf'),
    ...formatters('format'),
    instanceMethod('PrintStream.println()', 'void', function (this: Machine, stream: object) {
      write(this, stream, '\n');
    }),
    instanceMethod('PrintStream.flush()', 'void', () => undefined),
    staticMethod('System.lineSeparator()', 'String', () => '\n'),
    staticMethod('System.arraycopy(Object,int,Object,int,int)', 'void', arraycopy),
    staticMethod('System.exit(int)', 'void', (status: number) => {
      throw new Exit(status);
    }),
  ];
}
