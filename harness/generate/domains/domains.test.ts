import { expect, test } from '@jest/globals';
import { typeScope } from '../../../values/type-scope.js';
import { CaseRandom } from '../values.js';
import { Drawing, MAX_DEPTH } from './domain.js';
import { Domains } from './domains.js';

const property = (name, type) => ({ name, type, get: `${name}()` });
const resolve = typeScope({
  Size: { kind: 'enum', binaryName: 'Size', constants: ['S', 'M', 'L'] },
  Tree: {
    ...{ kind: 'record', binaryName: 'Tree', construction: [] },
    properties: [property('size', 'Size'), property('children', 'java.util.List<Tree>')],
  },
});

function drawn(name, input, count = 300) {
  const domain = new Domains().of(resolve(name), input);
  const random = new CaseRandom(name, 17);
  return { domain, random, values: Array.from({ length: count }, () => domain.draw(Drawing.varied(random))) };
}

test.each([
  [
    'java.util.Map<Size,java.util.List<Integer>>',
    { length: { min: 1, max: 2 }, elements: { length: 2, min: 5, max: 9 } },
  ],
  ['java.util.SortedSet<BigDecimal>', { min: 0, max: 1 }],
  ['java.util.Set<Double>', undefined],
  ['java.util.Optional<String>', { length: { max: 3 } }],
  ['java.time.Instant', { min: '2020-01-01', max: '2020-01-02T03:04:05Z' }],
  ['java.time.Duration', { min: 'PT-1S', max: 'PT1H' }],
  ['java.time.LocalTime', undefined],
  ['Long', { nullable: true, max: 0 }],
  ['Tree', undefined],
])('a %s is admitted as drawn, as mutated and as read from a file', (name, input) => {
  const { domain, random, values } = drawn(name, input);
  const mutated = values.map((value) => domain.mutate(value, Drawing.varied(random)));
  expect([...values, ...mutated].filter((value) => !domain.admits(value))).toEqual([]);
  expect(mutated).not.toEqual(values);
  expect(values.map((value) => domain.type.load(JSON.parse(JSON.stringify(domain.type.store(value)))))).toEqual(values);
});

test('a type that holds itself reaches its stated depth, and no further', () => {
  const depthOf = ([, children]) => 1 + Math.max(0, ...children.map(depthOf));
  expect(Math.max(...drawn('Tree').values.map(depthOf))).toBe(MAX_DEPTH);
});

test('dates have their edges, and text has more than numerals', () => {
  const dates = drawn('java.time.LocalDate').values;
  for (const edge of [/-02-29$/, /-12-31$/, /-01-01$/, /-0[469]-30$/])
    expect(dates).toContainEqual(expect.stringMatching(edge));
  const texts = drawn('String', undefined, 2000).values;
  for (const kind of [/^$/, /^[a-z]+$/, /^[A-Z]+-?\d+$/, /^\d{4}-\d\d-\d\d$/, /^\s|\s$/, /ß/, /\p{Surrogate}/u]) {
    expect(texts).toContainEqual(expect.stringMatching(kind));
  }
});
