// Which of a config's members are tried. Each of the others is named with its reason, and stops nothing else.
import type { Oracle } from '../../oracles/oracle.js';
import type { UserApi } from '../../oracles/user-method.js';
import { chanceIn } from '../classes/chance.js';
import type { ClassLibrary } from '../classes/class-library.js';
import { isChangeable } from '../classes/read-member.js';
import { isLackedBy, rehearseJava, type Sighting } from '../classes/rehearsal.js';
import { Repertoire, type Callee } from '../generate/calls/repertoire.js';
import type { Unpaired } from '../tasks/tasks.js';
import { isOptional, type Chosen } from './choose-members.js';
import type { CheckedConfig } from './load-config.js';
import { lookalikes } from './overloads.js';
import { presenceIn } from './ports.js';
import { pairingOf } from './signature.js';

export interface Screening {
  readonly config: CheckedConfig;
  readonly api: UserApi;
  readonly library: ClassLibrary;
  readonly jvm: Oracle;
  /** The config's ports, if they are the target. */
  readonly ports?: Oracle;
}

export const LACKED = 'is not in the port';
const LEAST_WEIGHT = 0.05;
const CONSTANT_WEIGHT = 0.2;
const TEXTS_KEPT = 400;

export class Screen {
  readonly unpaired: Unpaired[] = [];
  readonly notices: string[] = [];
  private readonly chances = new Map<string, string>();
  private texts = new Map<string, string[]>();

  constructor(
    private readonly given: Screening,
    private readonly chosen: readonly Chosen[],
    private readonly callees: readonly Callee[],
  ) {}

  /** Gives the members that sequences are drawn from. `api.untried` then has the others. */
  async run(): Promise<Repertoire> {
    this.byConfig();
    await this.byCode();
    await this.byPort();
    await this.byRehearsal();
    const repertoire = this.repertoire();
    this.leaveOut(({ member }) => {
      const missing = repertoire.missingFor(repertoire.callee(member.id));
      return missing && `needs a ${missing.name}, which nothing that is paired makes`;
    });
    this.requireValues();
    return repertoire;
  }

  /** Agreeing that an object was made says nothing, so a port with only its constructor must not pass. */
  private requireValues(): void {
    const { api } = this.given;
    const showsValue = ({ member }: Chosen): boolean =>
      member.result !== 'void' && api.call(member.id).types.result.kind !== 'object';
    const shown = new Set(this.kept.filter(showsValue).map(({ member }) => member.className));
    // A factory, or a class of settings, shows itself in the objects that it leads to.
    for (const name of shown) {
      for (const { member } of this.kept.filter((each) => each.member.result === name))
        for (const used of [member.className, ...member.params]) shown.add(used);
    }
    const lacked = this.chosen.filter(
      (each) => showsValue(each) && this.unpaired.some(({ id, isLacked }) => isLacked && id === each.member.id),
    );
    for (const name of new Set(lacked.map(({ member }) => member.className))) {
      const declaration = api.definition.declarations[name];
      const lineage = declaration?.kind === 'object' ? declaration.passesAs : [name];
      if (lineage.some((each) => shown.has(each))) continue;
      this.unpaired.push({ id: name, reason: 'has no method that returns a value and is in the port', isNamed: true });
    }
  }

  private get kept(): Chosen[] {
    return this.chosen.filter(({ member }) => !this.given.api.untried.has(member.id));
  }

  private repertoire(isAlsoUsed: (id: string) => boolean = () => false): Repertoire {
    const usable = this.callees.filter(({ call }) => !this.given.api.untried.has(call.id) || isAlsoUsed(call.id));
    return new Repertoire(this.callees, usable, this.texts);
  }

  leaveOut(reasonFor: (chosen: Chosen) => string | undefined | false): void {
    for (const chosen of this.kept) {
      const { member, found } = chosen;
      const reason = reasonFor(chosen);
      if (!reason) continue;
      this.given.api.untried.add(member.id);
      const isLacked = reason === LACKED;
      const isNamed = chosen.isNamed || (isLacked && pairingOf(this.given.config, member) !== undefined);
      if (isNamed || !isLacked || !isOptional(found)) this.unpaired.push({ id: member.id, reason, isLacked, isNamed });
    }
  }

  private byConfig(): void {
    const { config, api } = this.given;
    this.leaveOut(({ member }) => pairingOf(config, member)?.isLeftOut && 'is left out by the config');
    this.leaveOut(({ member }) => presenceIn(config, member) === 'lacking' && LACKED);
    const hasOnePort = ({ member }: Chosen): boolean =>
      !pairingOf(config, member)?.port && config.classes.some(({ port }) => port !== undefined);
    const doubles = lookalikes(this.kept.filter(hasOnePort).map(({ member }) => api.call(member.id)));
    this.leaveOut(({ member }) => {
      const other = doubles.get(api.call(member.id))?.id;
      return other && `looks like ${other} to a port. Give it a \`port\` of its own in its class's \`methods\``;
    });
  }

  /** What only stamps an object with the time is tried. The rehearsal finds the getter that shows the stamp. */
  private async byCode(): Promise<void> {
    const { config, library } = this.given;
    for (const { member, found } of this.kept) {
      const { name, descriptor } = found.source;
      const chance = await chanceIn(library, { owner: found.declaredIn.name, name, descriptor });
      if (chance) this.chances.set(member.id, chance);
    }
    const hasSoundConstructor = ({ member: own }: Chosen): boolean =>
      this.kept.some(
        ({ member }) => member.form === 'constructor' && member.owner === own.owner && !this.chances.has(member.id),
      );
    this.leaveOut((chosen) => {
      const { member } = chosen;
      const isNeeded = member.result === 'void' || (member.form === 'constructor' && !hasSoundConstructor(chosen));
      return !isNeeded && pairingOf(config, member) === undefined && this.chances.get(member.id);
    });
  }

  private async byPort(): Promise<void> {
    const { config, api, ports } = this.given;
    const repertoire = this.repertoire();
    const lacked = new Set<string>();
    for (const operation of api.operations.filter(({ id }) => ports && !api.untried.has(id))) {
      const isUnsure =
        presenceIn(config, operation.member) === 'unsure' && !repertoire.missingFor(repertoire.callee(operation.id));
      if (isUnsure && (await isLackedBy(ports as Oracle, operation, repertoire))) lacked.add(operation.id);
    }
    this.leaveOut(({ member }) => lacked.has(member.id) && LACKED);
  }

  /** An entry of `methods` is rehearsed only if there is something to learn, since it may be slow. */
  private async byRehearsal(): Promise<void> {
    const { api, jvm } = this.given;
    // Java's own text is worth having even where the port has no `toString`.
    const repertoire = this.repertoire((id) => id.endsWith('.toString()'));
    const isTelling = ({ member: { id, result }, isNamed }: Chosen): boolean =>
      !isNamed || this.chances.has(id) || (result !== 'void' && api.call(id).types.params.some(isChangeable));
    const ids = this.kept
      .filter(isTelling)
      .map(({ member }) => member.id)
      .filter((id) => !repertoire.missingFor(repertoire.callee(id)));
    const sightings = await rehearseJava(jvm, api, repertoire, ids);
    const seen = (id: string): Sighting => sightings.get(id) as Sighting;
    const unstable = 'answers differently when asked again: it depends on the clock, on chance or on static state';
    this.leaveOut(({ member: { id } }) => seen(id).isUnstable && (this.chances.get(id) ?? unstable));
    for (const { call } of this.callees) {
      const { calls, returned, texts } = seen(call.id);
      const weight = Math.max(LEAST_WEIGHT, (returned + 1) / (calls + 1));
      repertoire.callee(call.id).weight = call.member.form === 'constant' ? CONSTANT_WEIGHT : weight;
      if (texts.size > 0) this.texts.set(call.owner, [...texts].slice(0, TEXTS_KEPT));
    }
    for (const { member } of this.kept) this.noteOn(member, seen(member.id));
  }

  private noteOn({ id, form, result }: Chosen['member'], { changed }: Sighting): void {
    const chance = this.chances.get(id);
    if (chance && result !== 'void' && form !== 'constructor')
      this.notices.push(`${id} ${chance}, so its answers may change with time.`);
    if (changed.size === 0) return;
    const places = [...changed]
      .sort()
      .map((at) => at + (form === 'instance' ? 0 : 1))
      .join(' and ');
    this.notices.push(
      `${id} also changes its argument ${places}, and only its result is compared. To check the change, pair a void method that calls it.`,
    );
  }
}
