import type { JSX } from 'preact';
import { stretchesOf } from '../values/text-difference.js';

const BLANKS = /^(\\u00a0|\\u202f)+$/;

interface Props {
  readonly text: string;
  readonly other?: string;
  /** A no-break space that both texts have is shown as a space, as a customer sees it in a price. */
  readonly plainBlanks?: boolean;
}

/** Text with its invisible characters spelt out and boxed, and its differences from `other` marked. */
export function MarkedText({ text, other, plainBlanks }: Props): JSX.Element {
  return (
    <>
      {stretchesOf(text, other).map(({ text: part, differs, escaped }) => {
        if (plainBlanks && escaped && !differs && BLANKS.test(part)) return ' ';
        const content = escaped ? <i>{part}</i> : part;
        return differs ? <mark>{content}</mark> : content;
      })}
    </>
  );
}
