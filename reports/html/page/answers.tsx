// A finding's arguments and its two answers, with what differs marked.
import type { JSX } from 'preact';
import type { Answer, ShownValue } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import { answerText } from '../../../storage/run/wording.js';
import type { Entry } from '../values/page-data.js';
import { encodingOf, encodingPair, exactDecimal, ulpsBetween } from '../values/encoding.js';
import { firstDifference } from '../values/text-difference.js';
import { Bits } from './bits.js';
import { MarkedText } from './marked-text.js';

/** Only where it says more than Java's own text. */
function exactValue(value: ShownValue): string | undefined {
  const encoding = encodingOf(value);
  const exact = encoding && exactDecimal(encoding);
  return exact === value.text.replace(/\.0$/, '') ? undefined : exact;
}

interface RowProps {
  readonly label: string;
  readonly answer: Answer;
  readonly other?: Answer;
}

function Row({ label, answer, other }: RowProps): JSX.Element {
  const value = answer.kind === 'value' ? answer : undefined;
  const exact = value && exactValue(value);
  const rival = value && other?.kind === 'value' ? answerText(other) : undefined;
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <code class="value">
          <MarkedText text={answerText(answer)} other={rival} />
        </code>
        {value && <code class="aside">{printable([value.type, value.bits?.replace(/^(0x)?/, '0x')].join(' '))}</code>}
        {exact && <code class="aside exact">{`exactly ${exact}`}</code>}
      </dd>
    </div>
  );
}

/** Arguments whose literal does not show all there is to them. */
export function Inputs({ entry: { args } }: { entry: Entry }): JSX.Element | null {
  if (!args.some((arg) => encodingOf(arg)?.exponentWidth !== undefined)) return null;
  return (
    <dl class="values inputs">
      {args.map((arg, index) => (
        <Row label={args.length > 1 ? `Input ${index + 1}` : 'Input'} answer={{ ...arg, kind: 'value' }} />
      ))}
    </dl>
  );
}

function distance(expected: ShownValue, actual: ShownValue): string | undefined {
  const pair = encodingPair(expected, actual);
  const side = (steps: bigint, unit = ''): string =>
    `The target is ${grouped(steps < 0n ? -steps : steps)}${unit} ${steps < 0n ? 'below' : 'above'} Java.`;
  if (pair?.[0].exponentWidth !== undefined) {
    const ulps = ulpsBetween(...pair);
    if (ulps === 0n)
      return pair[0].binary === pair[1].binary ? undefined : 'They are 0 ulps apart: only the sign differs.';
    return ulps === undefined ? undefined : side(ulps, ulps === 1n || ulps === -1n ? ' ulp' : ' ulps');
  }
  const isWhole = pair && !/^char/i.test(expected.type) && [expected, actual].every(({ text }) => /^-?\d+$/.test(text));
  if (!isWhole) return firstDifference(expected.text, actual.text);
  return expected.text === actual.text ? undefined : side(BigInt(actual.text) - BigInt(expected.text));
}

export function Answers({ entry: { expected, actual } }: { entry: Entry }): JSX.Element {
  const areValues = expected.kind === 'value' && actual.kind === 'value';
  const pair = areValues && encodingPair(expected, actual);
  const remark = areValues && distance(expected, actual);
  return (
    <div class="answers">
      <dl class="values">
        <Row label="Java" answer={expected} other={actual} />
        <Row label="Target" answer={actual} other={expected} />
      </dl>
      {pair && <Bits expected={pair[0]} actual={pair[1]} />}
      {remark && <p class="distance">{remark}</p>}
    </div>
  );
}
