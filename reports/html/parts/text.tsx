// Users' text, set so that it can be read.
import type { JSX } from 'preact';
import { printable, printableLines } from '../../../support/printable.js';
import { CopyButton } from './copy-button.js';

/** After a dot, a bracket or a comma that a name follows. */
const BETWEEN_NAMES = /(?<=[a-z)\]]\.)(?=[A-Za-z])|(?<=[(,])(?=[^\s)])/;
/** Shorter words fit a phone, and are left whole for whoever searches the file itself. */
const LONG_WORD = /(\S{28,})/;

function breakable(text: string): (string | JSX.Element)[] {
  const broken = (word: string): (string | JSX.Element)[] =>
    word.split(BETWEEN_NAMES).flatMap((part, index) => (index === 0 ? [part] : [<wbr />, part]));
  return text.split(LONG_WORD).flatMap((part, index) => (index % 2 === 1 ? broken(part) : [part]));
}

/** A line of code that wraps between its names, and not in them. */
export function Code({ text, class: classes }: { text: string; class?: string }): JSX.Element {
  return <code class={classes}>{breakable(printable(text))}</code>;
}

/** A sentence with code in backticks. */
export function Prose({ text }: { text: string }): JSX.Element {
  const parts = text.split(/`([^`]+)`/);
  return <>{parts.map((part, index) => (index % 2 === 1 ? <Code text={part} /> : breakable(printable(part))))}</>;
}

/** Lines of code, with a button if there is a `label`. What is copied is what is shown, so nothing invisible travels. */
export function Source({ text, label }: { text: string; label?: string }): JSX.Element {
  const shown = printableLines(text.replace(/\r\n?/g, '\n'));
  return (
    <div class="source">
      <pre>{breakable(shown)}</pre>
      {label && <CopyButton label={label} text={() => shown} />}
    </div>
  );
}
