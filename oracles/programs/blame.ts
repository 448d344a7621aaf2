// Gets every program an answer of its own from a command that takes many at once, and fails for all if one is faulty.
// The programs that its output names are taken out, and the rest go in again. If it names none, the group is split.
import type { Outcome } from '../../values/model/failure.js';
import { ABANDONED } from '../process/limits.js';
import { isRejection } from '../snippets/forecast.js';
import type { Attempt } from './attempt.js';
import type { Program } from './program.js';

/** A command's word on which program failed is believed once it has held this often for that program alone. */
const CONFIRMATIONS = 2;
const FALSE_BLAME = 8;
/** Each part that hangs costs a wait, and the others are quick, so a hang is split into more parts. */
const PARTS = { usual: 2, hang: 8 };
/** A compiler that stops at its first error is given smaller groups, down to this size. */
const SMALL_GROUP = 64;
/** javac reports a hundred errors, and would check further programs that should fail in vain. */
const INVALID_AT_ONCE = 100;
const MOST_HANGS = 16;

export function inParts<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, part) =>
    items.slice(part * size, (part + 1) * size),
  );
}

const isInvalid = (program: Program): boolean => isRejection(program.forecast);

export class Blame {
  /** By the kind of outcome. How well the command's word has held. */
  private readonly credit = new Map<string, number>();

  constructor(private readonly attempt: (programs: readonly Program[]) => Promise<Attempt>) {}

  async answer(groups: readonly (readonly Program[])[]): Promise<Map<Program, Outcome>> {
    const outcomes = new Map<Program, Outcome>();
    const waiting = groups.toReversed();
    for (let group = waiting.pop(); group; group = waiting.pop()) {
      const hangs = [...outcomes.values()].filter(({ kind }) => kind === 'hang').length;
      if (hangs < MOST_HANGS) waiting.push(...(await this.settle(group, outcomes)).reverse());
      else for (const program of group) outcomes.set(program, ABANDONED);
    }
    return outcomes;
  }

  /** Records what one command decides, and gives the groups that are still to be asked. */
  private async settle(group: readonly Program[], outcomes: Map<Program, Outcome>): Promise<Program[][]> {
    const asked = group.every(isInvalid) ? group.slice(0, INVALID_AT_ONCE) : group;
    const { answered, suspects, failure } = await this.attempt(asked);
    for (const [program, outcome] of answered) outcomes.set(program, outcome);
    if (group.length === 1 && answered.size === 0) outcomes.set(group[0], failure);
    for (const [program, outcome] of group.length > 1 ? suspects : []) {
      // Errors that come before a crash or a hang say nothing of what caused it.
      const isBelieved = outcome.kind === failure.kind && this.believes(program, outcome);
      outcomes.set(program, isBelieved ? outcome : await this.alone(program, outcome));
    }
    const rest = group.filter((program) => !outcomes.has(program));
    if (rest.length === 0) return [];
    if (rest.length < group.length) {
      const stopsEarly = suspects.size === 1 && rest.length > SMALL_GROUP && !rest.every(isInvalid);
      return stopsEarly ? inParts(rest, Math.ceil(rest.length / 2)) : [rest];
    }
    // No group of programs that should each fail can clear any of them.
    if (failure.kind === 'value' && rest.every(isInvalid)) return inParts(rest, 1);
    return inParts(rest, Math.ceil(rest.length / (failure.kind === 'hang' ? PARTS.hang : PARTS.usual)));
  }

  private believes(program: Program, { kind }: Outcome): boolean {
    const credit = this.credit.get(kind) ?? 0;
    return credit >= CONFIRMATIONS || (credit >= 0 && kind === 'value' && isInvalid(program));
  }

  private async alone(program: Program, alleged: Outcome): Promise<Outcome> {
    const { answered, failure } = await this.attempt([program]);
    const held = answered.size === 0 && failure.kind === alleged.kind;
    if (held || answered.size > 0)
      this.credit.set(alleged.kind, (this.credit.get(alleged.kind) ?? 0) + (held ? 1 : -FALSE_BLAME));
    return answered.get(program) ?? failure;
  }
}
