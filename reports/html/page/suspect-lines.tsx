import type { JSX } from 'preact';
import type { Finding } from '../../../storage/run/run.js';
import { Code } from '../parts/text.js';

/** In a user's own code, the line of the Java and that of the port where the two most likely part. */
export function SuspectLines({ lines = {} }: Pick<Finding, 'lines'>): JSX.Element | null {
  const named = [lines.java, lines.port].filter((each) => each !== undefined);
  if (named.length === 0) return null;
  return (
    <div class="suspects">
      <h3>Lines to look at</h3>
      {named.map(({ file, line, text = '' }) => (
        <p>
          <Code class="place" text={`${file}:${line}`} /> <Code text={text} />
        </p>
      ))}
    </div>
  );
}
