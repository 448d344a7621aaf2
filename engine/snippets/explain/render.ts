import type { Explanation, Step } from '../outcome/evaluation.js';

const MOST_DIGITS = 70;

/** Cuts the digits short, but keeps any exponent. */
function abridged(numeral: string): string {
  const [digits, exponent] = numeral.split('E');
  return digits.length <= MOST_DIGITS ? numeral : `${digits.slice(0, MOST_DIGITS)}…${exponent ? `E${exponent}` : ''}`;
}

function detailsOf({ kind, source, action, loss, note, exactValue }: Step): string[] {
  const details = [
    (loss ?? note) && !action.replaceAll(' ', '').includes(source.replaceAll(' ', '')) ? `in ${source}` : undefined,
    loss && `${loss.kind}: the exact ${kind === 'operation' ? 'result' : 'value'} is ${abridged(loss.exact)}`,
    note,
    exactValue && kind !== 'assignment' ? `stored as ${abridged(exactValue)}` : undefined,
    loss?.error && `off by ${loss.error}`,
  ];
  return details.filter((line): line is string => Boolean(line));
}

/** An explanation's steps as lines of plain text. */
export function renderSteps({ steps, truncated }: Explanation): string[] {
  const width = String(steps.length).length;
  const lines = steps.flatMap((step, index) => {
    const { kind, action, type, value } = step;
    const result =
      value === undefined || type === 'void' ? '' : kind === 'assignment' ? `  (${type})` : `  ->  ${type} ${value}`;
    return [
      `${String(index + 1).padStart(width)}. ${action}${result}`,
      ...detailsOf(step).map((line) => `${' '.repeat(width + 4)}${line}`),
    ];
  });
  return truncated ? [...lines, `Later steps are left out: the "steps" limit is ${steps.length}.`] : lines;
}
