// BigDecimal's rounding modes as ints. They are deprecated, but the snippets that people paste are full of them.
import { findClass } from '../../catalogue/index.js';
import { type Constant, constant, instanceMethod, type Operation } from '../../catalogue/operation.js';
import type { Machine } from '../machine/machine.js';
import { libraryClass } from '../model/library-classes.js';

const modeNames = (): readonly string[] => findClass('RoundingMode')?.constants ?? [];

export function legacyRoundingConstants(): Constant[] {
  return modeNames().map((name, ordinal) => constant(`BigDecimal.ROUND_${name}`, 'int', ordinal));
}

export function legacyRoundingOperations(): Operation[] {
  return ['setScale(int', 'divide(BigDecimal', 'divide(BigDecimal,int'].map((start) =>
    instanceMethod(`BigDecimal.${start},int)`, 'BigDecimal', function (this: Machine, ...args: unknown[]) {
      const name =
        modeNames()[args.at(-1) as number] ?? this.raise('IllegalArgumentException', 'Invalid rounding mode');
      const mode = this.enumConstant(libraryClass('RoundingMode'), name);
      return this.invoke('BigDecimal', `${start},RoundingMode)`, ...args.with(-1, mode));
    }),
  );
}
