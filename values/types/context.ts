import type { PlainContext } from '../../engine/catalogue/types.js';
import { defineType } from '../model/define-type.js';
import { stringLiteral } from '../model/source-writer.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';
import { intType } from './primitive.js';

export function contextType(modeType: Type): Type {
  return defineType<PlainContext>(
    { kind: 'context', name: 'MathContext', binaryName: 'java.math.MathContext' },
    {
      tag: TAG.MathContext,
      write(out, { precision, roundingMode }) {
        out.int(precision);
        out.text(roundingMode);
      },
      read: (input) => ({ precision: input.int(), roundingMode: input.text() }),
      words: ({ precision, roundingMode }, slots) => `${intType.words(precision, slots)} "${roundingMode}"`,
      readWords: (reader) => ({ precision: intType.readWords(reader) as number, roundingMode: reader.string() }),
      store: (value) => ({ ...value }),
      load(stored) {
        const { precision, roundingMode } = stored as Record<string, unknown>;
        if (typeof stored !== 'object') return undefined;
        return { precision: intType.load(precision) as number, roundingMode: modeType.load(roundingMode) as string };
      },
      text: ({ precision, roundingMode }) => `precision=${precision} roundingMode=${roundingMode}`,
      java: ({ precision, roundingMode }) => `new MathContext(${precision}, RoundingMode.${roundingMode})`,
      script: ({ precision, roundingMode }) =>
        `{ precision: ${precision}, roundingMode: ${stringLiteral(roundingMode)} }`,
      // A copy, so that a port that changes its argument cannot change the case.
      inward: () => (plain) => ({ ...plain }),
      outward: () => (value) => {
        const { precision, roundingMode } = value as PlainContext;
        return Number.isInteger(precision) && typeof roundingMode === 'string'
          ? { precision, roundingMode }
          : undefined;
      },
      expected: '{ precision, roundingMode }',
    },
  );
}
