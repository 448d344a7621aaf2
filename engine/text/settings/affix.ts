import type { SymbolSet } from './symbol-set.js';
import type { Syntax } from './syntax.js';

/** A prefix or a suffix. */
export interface Affix {
  /**
   * Its source, if it came from a pattern and so follows the symbols. A quote marks what follows as a placeholder:
   * `'%`, `'‰`, `'-`, `'¤`, `'¤¤`, or `''` for a quote. As in Java, a literal `¤` after `'¤` joins it.
   */
  readonly template: string | null;
  readonly text: string;
}

/** Splits a template into literal text and placeholders, by turns. */
export const PLACEHOLDER = /'(¤¤|[^])/;

export function fixedAffix(text: string): Affix {
  return { template: null, text };
}

/** The text of a placeholder for a sign; any other stands for itself. */
export function signText(placeholder: string, symbols: Syntax): string {
  if (placeholder === '-') return symbols.minusText;
  if (placeholder === '%') return symbols.percentText;
  return placeholder === '‰' ? symbols.perMillText : placeholder;
}

function placeholderText(placeholder: string, symbols: SymbolSet): string {
  if (placeholder === '¤') return symbols.currencySymbol;
  return placeholder === '¤¤' ? symbols.currencyCode : signText(placeholder, symbols);
}

export function expandAffix(affix: Affix, symbols: SymbolSet): Affix {
  const { template } = affix;
  if (template === null) return affix;
  let text = '';
  let from = 0;
  for (let quote = template.indexOf("'"); quote >= 0; quote = template.indexOf("'", from)) {
    const end = quote + (template.startsWith('¤¤', quote + 1) ? 3 : 2);
    text += template.slice(from, quote) + placeholderText(template.slice(quote + 1, end), symbols);
    from = end;
  }
  return { template, text: text + template.slice(from) };
}
