// An adapter's function for programs may give what `evaluate` gives, or only the answer.
import { unsupported } from '../adapters/index.js';
import { isPromise } from '../functions/dialect.js';
import { REJECTED, resultText, type SnippetResult } from './operation.js';

function textOf(result: unknown): unknown {
  const given = (typeof result === 'string' ? { answer: result } : Object(result)) as Partial<SnippetResult>;
  const { answer, output, message } = given;
  if (typeof answer !== 'string') return result;
  if (answer === 'unsupported') unsupported(message ?? answer);
  return answer === REJECTED && message ? `${answer}: ${message}` : resultText({ answer, output });
}

export function givingText(run: (source: never) => unknown): (source: never) => unknown {
  return (source) => {
    const result = run(source);
    return isPromise(result) ? result.then(textOf) : textOf(result);
  };
}
