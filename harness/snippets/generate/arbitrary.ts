import fc from 'fast-check';
import type { Jdk } from '../../../engine/core/jdk.js';
import { CaseRandom } from '../../generate/values.js';
import { writeProgram, type Forms } from './programs.js';
import { Draft } from './scope.js';
import { simplerSnippets } from '../shrink/simpler.js';

/**
 * What may be written at a place depends on all that was declared before it, so this is an arbitrary of its own rather
 * than a chain of fast-check's. It shrinks by syntax, and so needs no record of how a program was made.
 */
class ProgramArbitrary extends fc.Arbitrary<Forms> {
  constructor(private readonly jdk: Jdk) {
    super();
  }

  generate(fastCheck: fc.Random): fc.Value<Forms> {
    const random = new CaseRandom(`${fastCheck.nextInt()} ${fastCheck.nextInt()}`, this.jdk);
    return new fc.Value(writeProgram(new Draft(random, fastCheck)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Forms {
    return Array.isArray(value) && value.length === 2 && value.every((form) => typeof form === 'string');
  }

  shrink([constants, variables]: Forms): fc.Stream<fc.Value<Forms>> {
    const simpler = constants === variables ? simplerSnippets(constants) : [constants, variables];
    return fc.Stream.of(...simpler).map((source) => new fc.Value<Forms>([source, source], undefined));
  }
}

const arbitraries = new Map<Jdk, fc.Arbitrary<Forms>>();

/** Programs that use what this JDK has, most of them well typed, each as constants and through variables. */
export function programs(jdk: Jdk): fc.Arbitrary<Forms> {
  if (!arbitraries.has(jdk)) arbitraries.set(jdk, new ProgramArbitrary(jdk));
  return arbitraries.get(jdk) as fc.Arbitrary<Forms>;
}
