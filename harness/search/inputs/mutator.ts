// Random changes to a case. They carry a boundary that was found to other surroundings, and they open what no solver can.
import type { Value } from '../../../engine/catalogue/types.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Dictionary } from './dictionary.js';
import type { Case, InputSpace, Part } from './input-space.js';
import { LONGEST, resized } from './knobs.js';
import { clamp, lineOf, scaleOf, type ValueLine } from './lines.js';
import { mutateText, plainText } from './mutate-text.js';

const CONSTANT_LENGTH_SHARE = 0.06;
const TRIES = 4;
const EVERYDAY_SCALES = [2, 2, 2, 0, 1, 3];

const isText = ({ type }: Part): boolean => type === 'String';

export class Mutator {
  constructor(
    private readonly space: InputSpace,
    private readonly dictionary: Dictionary,
    private readonly random: RandomSource,
  ) {}

  /** A fresh case of modest values. The types' own edges overflow, and lead no solver anywhere. */
  everyday(): Case {
    const drawn = this.space.draw(this.random);
    let args = drawn;
    for (const part of this.space.partsOf(drawn)) {
      const value = this.everydayValue(part);
      if (value !== undefined && part.admits(value)) args = part.with(args, value);
    }
    return this.space.admits(args) ? args : drawn;
  }

  mutate(args: Case, parts: readonly Part[]): Case {
    const { random, space } = this;
    for (let tries = 0; tries < TRIES && parts.length > 0; tries++) {
      let changed = args;
      do {
        const part = random.pick(parts);
        const value = this.changedValue(part, changed, parts);
        if (value !== undefined && part.admits(value)) changed = part.with(changed, value);
      } while (random.chance(0.35));
      if (random.chance(parts.length > args.length ? 0.3 : 0.03)) changed = space.reshape(changed, random);
      if (changed !== args && space.admits(changed)) return changed;
    }
    return space.draw(random);
  }

  private everydayValue(part: Part): Value | undefined {
    const { random } = this;
    if (isText(part)) return plainText(this.dictionary, random);
    const line = lineOf(part.type, random.pick(EVERYDAY_SCALES));
    if (line === undefined) return undefined;
    if (part.type === 'char') return random.between(32, 126);
    const size = 10 ** (random.fraction() * random.pick([1, 2, 3, 5]));
    const number = Number((line.isWhole ? size : size - 1).toFixed(random.below(4)));
    return line.valueAt(clamp(line, line.shifted(0n, random.chance(0.06) ? -number : number)));
  }

  private changedValue(part: Part, args: Case, parts: readonly Part[]): Value | undefined {
    const { random } = this;
    const value = part.get(args);
    const way = random.below(20);
    if (value === undefined) return undefined;
    if (way < 2 || value === null) return part.draw(random);
    for (let tries = 0; way < 4 && tries < TRIES; tries++) {
      const twin = random.pick(parts);
      if (twin !== part && twin.type === part.type) return twin.get(args);
    }
    if ((part.isList || isText(part)) && random.chance(CONSTANT_LENGTH_SHARE))
      return this.ofConstantLength(part, value);
    if (part.isList && way < 12 && (value as Value[]).length > 0) return this.changedList(value as Value[]);
    if (way < 8) return this.everydayValue(part) ?? part.mutate(value, random);
    if (isText(part)) return mutateText(value as string, this.dictionary, random);
    const line = lineOf(part.type, scaleOf(value) + (random.chance(0.1) ? 1 : 0));
    if (line === undefined)
      return typeof value === 'string' && way < 12 ? this.dictionary.text(random) : part.mutate(value, random);
    if (way < 12) return this.dictionary.number(part.type, scaleOf(value), random);
    if (way < 14) return this.towardsConstant(part, line, value);
    const position = line.positionOf(value);
    return position === undefined ? part.draw(random) : line.valueAt(clamp(line, this.moved(line, position)));
  }

  /** Somewhere between two limits lies a table's one wrong entry. */
  private towardsConstant(part: Part, line: ValueLine, value: Value): Value | undefined {
    const [from, to] = [value, this.dictionary.number(part.type, scaleOf(value), this.random)].map(line.positionOf);
    if (from === undefined || to === undefined) return undefined;
    return line.valueAt(clamp(line, line.shifted(from, line.distance(from, to) * this.random.fraction())));
  }

  private ofConstantLength(part: Part, value: Value): Value | undefined {
    const length = this.dictionary.number('int', 0, this.random) as number | undefined;
    // Long ones cost more, so they are rarer.
    if (length === undefined || length < 0 || length > LONGEST || this.random.below(length) > 200) return undefined;
    if (typeof value === 'string') return value.slice(0, length).padEnd(length, value.at(-1) ?? '1');
    return resized(value as Value[], length, part.draw(this.random));
  }

  private moved(line: ValueLine, position: bigint): bigint {
    const { random } = this;
    const sign = random.chance(0.5) ? 1 : -1;
    const number = line.numberAt(position);
    switch (random.below(8)) {
      case 0:
        return position + BigInt(sign);
      case 1:
        return position + BigInt(sign * random.between(1, 40));
      case 2:
        return line.shifted(position, sign * random.pick([0.005, 0.01, 0.25, 0.5, 1, 5, 10, 100, 1000]));
      case 3:
        return line.shifted(position, sign * number * random.fraction() * 10 ** -random.below(4));
      case 4:
        return line.shifted(position, number * random.pick([-2, -0.9, -0.5, 1, 9]));
      case 5:
        return line.shifted(0n, Number(number.toPrecision(random.between(1, 5))));
      default: {
        const bits = line.highest < 1n << 32n ? 32 : 64;
        const flipped = position ^ (1n << BigInt(random.below(random.chance(0.5) ? 12 : bits)));
        return line.isWhole
          ? BigInt.asIntN(bits, flipped)
          : line.shifted(position, sign * random.between(1, 999) * 0.01);
      }
    }
  }

  private changedList(items: readonly Value[]): Value {
    const { random } = this;
    const at = random.below(items.length);
    switch (random.between(1, 5)) {
      case 1:
        return items.toSpliced(at, 1);
      case 2:
        return items.slice(0, at + 1);
      case 3: {
        const to = random.below(items.length);
        return items.with(at, items[to]).with(to, items[at]);
      }
      default:
        return items.toSpliced(random.below(items.length + 1), 0, ...items.slice(at, at + random.between(1, 3)));
    }
  }
}
