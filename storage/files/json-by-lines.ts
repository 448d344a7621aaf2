/** JSON with a line for each field, and for each element of the fields that are arrays of objects: compact, yet greppable. */
export function jsonByLines(value: object): string {
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([name, field]) => `  ${JSON.stringify(name)}: ${fieldText(field)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}

function fieldText(field: unknown): string {
  if (!Array.isArray(field) || typeof field[0] !== 'object') return JSON.stringify(field);
  return `[\n${field.map((element) => `    ${JSON.stringify(element)}`).join(',\n')}\n  ]`;
}
