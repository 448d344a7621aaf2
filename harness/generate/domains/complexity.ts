// How hard a numeral or a text is to take in.

/** Below one, so that size only decides between values of equal length. */
function sizeOf(text: string): number {
  const digits = text.replace(/\D/g, '').slice(0, 12);
  return Number(`0.${digits || 0}`) / 2;
}

export function numeralCost(text: string): number {
  return text.length + sizeOf(text) - (text.startsWith('-') ? 0.5 : 0);
}

export function textCost(text: string): number {
  let cost = 0;
  for (const character of text)
    cost += /[0-9]/.test(character) ? 1 + Number(character) / 100 : character > '~' ? 2 : 1.2;
  return cost;
}
