import type { JSX } from 'preact';
import { stretchesOf } from '../values/text-difference.js';

/** Text with its invisible characters spelt out and boxed, and its differences from `other` marked. */
export function MarkedText({ text, other }: { text: string; other?: string }): JSX.Element {
  return (
    <>
      {stretchesOf(text, other).map(({ text: part, differs, escaped }) => {
        const content = escaped ? <i>{part}</i> : part;
        return differs ? <mark>{content}</mark> : content;
      })}
    </>
  );
}
