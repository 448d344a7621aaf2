// A finding's arguments and its two answers, with what differs marked.
import type { JSX } from 'preact';
import type { Answer, ShownValue } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import { answerPair, answerText } from '../../../storage/run/wording.js';
import { capitalised, type SideLabels } from '../../summary/side-labels.js';
import { MarkedText } from '../parts/marked-text.js';
import { Code } from '../parts/text.js';
import { probeAnswers, type Example } from '../values/entry.js';
import { encodingOf, encodingPair, exactDecimal, ulpsBetween } from '../values/encoding.js';
import { firstDifference } from '../values/text-difference.js';
import { Bits } from './bits.js';
import { Comparison } from './comparison.js';

/** Only where it says more than Java's own text. */
function exactValue(value: ShownValue): string | undefined {
  const encoding = encodingOf(value);
  const exact = encoding && exactDecimal(encoding);
  return exact === value.text.replace(/\.0$/, '') ? undefined : exact;
}

interface RowProps {
  readonly label: string;
  readonly text: string;
  /** The text to mark it against. */
  readonly other?: string;
  /** Adds its type, bits and exact value. */
  readonly value?: ShownValue;
}

function Row({ label, text, other, value }: RowProps): JSX.Element {
  const exact = value && exactValue(value);
  return (
    <div>
      <dt>{capitalised(label)}</dt>
      <dd>
        <code class="value">
          <MarkedText text={text} other={other} />
        </code>
        {value && <code class="aside">{printable([value.type, value.bits?.replace(/^(0x)?/, '0x')].join(' '))}</code>}
        {exact && <code class="aside exact">{`exactly ${exact}`}</code>}
      </dd>
    </div>
  );
}

/** Arguments whose literal does not show all there is to them. */
export function Inputs({ example: { args } }: { example: Example }): JSX.Element | null {
  if (!args.some((arg) => encodingOf(arg)?.exponentWidth !== undefined)) return null;
  return (
    <dl class="values inputs">
      {args.map((arg, index) => (
        <Row
          label={args.length > 1 ? `Input ${index + 1}` : 'Input'}
          text={answerText({ ...arg, kind: 'value' })}
          value={arg}
        />
      ))}
    </dl>
  );
}

function distance(expected: ShownValue, actual: ShownValue, sides: SideLabels): string | undefined {
  const pair = encodingPair(expected, actual);
  const target = sides.isUpgrade ? capitalised(sides.target) : 'The target';
  const side = (steps: bigint, unit = ''): string =>
    `${target} is ${grouped(steps < 0n ? -steps : steps)}${unit} ${steps < 0n ? 'below' : 'above'} ${sides.reference}.`;
  if (pair?.[0].exponentWidth !== undefined) {
    const ulps = ulpsBetween(...pair);
    if (ulps === 0n)
      return pair[0].binary === pair[1].binary ? undefined : 'They are 0 ulps apart: only the sign differs.';
    return ulps === undefined ? undefined : side(ulps, ulps === 1n || ulps === -1n ? ' ulp' : ' ulps');
  }
  const isWhole = pair && !/^char/i.test(expected.type) && [expected, actual].every(({ text }) => /^-?\d+$/.test(text));
  if (!isWhole) return firstDifference(expected.text, actual.text, sides.reference);
  return expected.text === actual.text ? undefined : side(BigInt(actual.text) - BigInt(expected.text));
}

interface Props {
  readonly example: Example;
  readonly sides: SideLabels;
  /** With types, bits and the distance. */
  readonly inDetail?: boolean;
}

function WholeAnswers({ example, sides, inDetail }: Props): JSX.Element {
  const { expected, actual } = example;
  const areValues = expected.kind === 'value' && actual.kind === 'value';
  const pair = inDetail && areValues && encodingPair(expected, actual);
  const remark = inDetail && areValues && distance(expected, actual, sides);
  const texts = inDetail ? [expected, actual].map(answerText) : answerPair(example);
  const row = (label: string, answer: Answer, side: number): JSX.Element => (
    <Row
      label={label}
      text={texts[side]}
      other={areValues ? texts[1 - side] : undefined}
      value={inDetail && answer.kind === 'value' ? answer : undefined}
    />
  );
  return (
    <div class="answers">
      {example.part && (
        <p class="part">
          The results differ in <Code text={example.part} />
        </p>
      )}
      <dl class="values">
        {row(sides.reference, expected, 0)}
        {row(sides.target, actual, 1)}
      </dl>
      {pair && <Bits expected={pair[0]} actual={pair[1]} sides={sides} />}
      {remark && <p class="distance">{remark}</p>}
    </div>
  );
}

/** Of two objects, only the probes that differ. */
export function Answers(props: Props): JSX.Element {
  const rows = (props.example.probes ?? []).map((probe) => {
    const [expected, actual] = answerPair(probeAnswers(probe));
    return { label: <Code text={probe.label} />, expected, actual };
  });
  if (rows.length === 0) return <WholeAnswers {...props} />;
  return <Comparison heading="What differs" rows={rows} sides={props.sides} />;
}
