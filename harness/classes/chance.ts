// Whether a method's code, or what it calls, reads the clock or draws random numbers.
import type { Reference } from '../../oracles/class-files/constant-pool.js';
import { simpleName } from '../../values/model/invocation.js';
import { isJdkClass, type ClassLibrary } from './class-library.js';

/** Each matches a class, a dot, a method and its descriptor. */
const SOURCES: readonly (readonly [RegExp, string])[] = [
  [/^java\.lang\.System\.(currentTimeMillis|nanoTime)\(/, 'reads the clock'],
  [/^java\.time\.[\w.]+\.(now\((?!Ljava\/time\/Clock)|system|tick(Millis|Seconds|Minutes))/, 'reads the clock'],
  [/^java\.util\.((Date|GregorianCalendar)\.<init>\(\)|Calendar\.getInstance)/, 'reads the clock'],
  [/^java\.lang\.(Strict)?Math\.random\(/, 'is random'],
  [/^java\.util\.((Splittable)?Random\.<init>\(\)|UUID\.randomUUID|concurrent\.ThreadLocalRandom\.)/, 'is random'],
  [/^java\.(security\.SecureRandom\.|util\.Collections\.shuffle\(Ljava\/util\/List;\))/, 'is random'],
];
const MOST_METHODS = 200;

/** Such as `reads the clock (System.nanoTime)`. Calls are followed as they are declared, and not into the JDK. */
export async function chanceIn(library: ClassLibrary, start: Reference): Promise<string | undefined> {
  const keyOf = ({ owner, name, descriptor }: Reference): string => `${owner}.${name}${descriptor}`;
  const reached = new Map([[keyOf(start), start]]);
  for (const [key, { owner, name, descriptor }] of reached) {
    const found = SOURCES.find(([pattern]) => pattern.test(key));
    if (found)
      return `${found[1]} (${name === '<init>' ? `new ${simpleName(owner)}` : `${simpleName(owner)}.${name}`})`;
    if (isJdkClass(owner) || owner.startsWith('[') || reached.size > MOST_METHODS) continue;
    const methods = (await library.get(owner))?.methods ?? [];
    const own = methods.filter(
      (each) => (each.name === name && each.descriptor === descriptor) || each.name.startsWith(`lambda$${name}$`),
    );
    for (const instruction of own.flatMap((method) => method.instructions())) {
      if (instruction.kind === 'call') reached.set(keyOf(instruction), instruction);
    }
  }
  return undefined;
}
