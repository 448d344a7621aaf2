// BigDecimal. A port has it as text.
import { findClass, findOperation } from '../../engine/catalogue/index.js';
import type { PlainDecimal } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { defineType, lazy } from '../model/define-type.js';
import { stringLiteral } from '../model/source-writer.js';
import { TAG } from '../model/tags.js';
import { bigIntegerType, isEngineObject } from './big-integer.js';
import { intType } from './primitive.js';

const engine = lazy(() => ({
  ...findClass('BigDecimal'),
  parse: findOperation('new BigDecimal(String)')?.engine(NEWEST_JDK) as (text: string) => never,
}));

export function decimalText(value: PlainDecimal): string {
  return String(engine().fromPlain?.(value as never, NEWEST_JDK));
}

/** Undefined for text that `new BigDecimal(String)` does not read. */
export function parseDecimal(text: string): PlainDecimal | undefined {
  const { parse, toPlain } = engine();
  try {
    return toPlain?.(parse(text)) as PlainDecimal;
  } catch {
    return undefined;
  }
}

export const decimalType = defineType<PlainDecimal>(
  { kind: 'decimal', name: 'BigDecimal', binaryName: 'java.math.BigDecimal' },
  {
    tag: TAG.BigDecimal,
    write(out, { unscaled, scale }) {
      out.bigInteger(unscaled);
      out.int(scale);
    },
    read: (input) => ({ unscaled: input.bigInteger(), scale: input.int() }),
    words: ({ unscaled, scale }, slots) => `${bigIntegerType.words(unscaled, slots)} ${intType.words(scale, slots)}`,
    readWords: (reader) => ({
      unscaled: bigIntegerType.readWords(reader) as bigint,
      scale: intType.readWords(reader) as number,
    }),
    store: ({ unscaled, scale }) => ({ unscaled: String(unscaled), scale }),
    load(stored) {
      const { unscaled, scale } = stored as Record<string, unknown>;
      if (typeof unscaled !== 'string' || !/^-?\d+$/.test(unscaled)) return undefined;
      return { unscaled: BigInt(unscaled), scale: intType.load(scale) as number };
    },
    text: decimalText,
    java(value, writer) {
      // Near the ends of the scale's range, some JDKs cannot read their own toString.
      if (Math.abs(value.scale) < 1e9) return `new BigDecimal("${decimalText(value)}")`;
      return `new BigDecimal(${bigIntegerType.java(value.unscaled, writer)}, ${intType.java(value.scale, writer)})`;
    },
    script: (value) => stringLiteral(decimalText(value)),
    inward: () => decimalText,
    outward: () => (value) =>
      typeof value === 'string' || isEngineObject(value, 'BigDecimal') ? parseDecimal(String(value)) : undefined,
    expected: 'a string that new BigDecimal(String) reads',
    fault: (value) => (typeof value === 'string' ? 'not a decimal numeral' : undefined),
  },
);
