import { distance } from 'fastest-levenshtein';

/** The name that is fewest edits away. One that ends with the text, as `Math.round` does with `round`, is next door. */
function nearestName(text: string, names: Iterable<string>): string | undefined {
  const typed = text.toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const edits = name.toLowerCase().endsWith(`.${typed}`) ? 0.5 : distance(typed, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** A sentence that offers the candidate nearest to a misspelt name, with a blank before it. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}
