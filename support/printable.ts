// A target's text may hold anything. Whatever a terminal, an XML parser or an eye could misread is spelt as an escape.

/** Controls, lone surrogates, format characters (bidirectional overrides among them), and blanks other than a space. */
export const INVISIBLE =
  /(?! )[\p{Cc}\p{Cs}\p{Cf}\p{Co}\p{Z}\p{Noncharacter_Code_Point}\p{Default_Ignorable_Code_Point}]/u;
const EVERY_INVISIBLE = new RegExp(INVISIBLE, 'gu');

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A character as Java and JavaScript both spell it inside a string. */
export function escapeOf(character: string): string {
  const unit = (half: string): string => `\\u${half.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return SHORT_ESCAPES[character] ?? character.split('').map(unit).join('');
}

/** One line in which every character can be seen. */
export function printable(text: string): string {
  return text.replace(EVERY_INVISIBLE, escapeOf);
}

/** As `printable`, for source code: line breaks and tabs stay. */
export function printableLines(text: string): string {
  return text.replace(EVERY_INVISIBLE, (found) => (found === '\n' || found === '\t' ? found : escapeOf(found)));
}

/** A CI server obeys `::error::` at the start of a line of its log, and `##[error]` anywhere. */
const CI_COMMAND =
  /(?<=^[^\S\n]*:):|(?<=:):(?=(?:error|warning|notice|debug|(?:end)?group|\w+-[\w-]+)(?: [^\n]*)?::)|(?<=#)#(?=(?:vso|teamcity)?\[)/gim;

/** With one character of each such command spelt as an escape. */
export function withoutCiCommands(text: string): string {
  return text.replace(CI_COMMAND, escapeOf);
}

/** Both texts within about `limit` characters, each with the place where they first differ. */
export function aroundDifference(a: string, b: string, limit: number): [string, string] {
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const isFar = a !== b && Math.max(a.length, b.length) > limit && shared > limit / 3;
  const start = isFar ? shared - Math.floor(limit / 4) : 0;
  const cut = (text: string): string =>
    abridged(isFar ? `… ${text.slice(start).replace(/^[\udc00-\udfff]/, '')}` : text, limit);
  return [cut(a), cut(b)];
}

/** At most about `limit` characters, with the middle left out. */
export function abridged(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const kept = Math.floor(limit / 2) - 1;
  const start = text.slice(0, kept).replace(/[\ud800-\udbff]$/, '');
  const end = text.slice(-kept).replace(/^[\udc00-\udfff]/, '');
  return `${start} … ${end}`;
}

/** JSON on one line, in which a reviewer can see every character. */
export function visibleJson(value: unknown): string {
  return printable(JSON.stringify(value));
}
