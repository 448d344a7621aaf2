/** The class that an operation id names, or `operators`. Any other id, such as `snippets`, is a group of its own. */
export function groupOf(op: string): string {
  const owner = /^new ([\w$.]+)\(|^([\w$.]+)\.[\w$]+(?:\(|$)/.exec(op);
  if (owner) return owner[1] ?? owner[2];
  return /\b(boolean|byte|short|char|int|long|float|double)\b/.test(op) ? 'operators' : op;
}
