// From a config to its operations, each with its source of cases.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import { UserApi, type UserMethod } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import { typesOf } from '../../values/operation-types.js';
import { ClassLibrary } from '../classes/class-library.js';
import { PickyRecords } from '../classes/picky-records.js';
import { callSource } from '../generate/calls/call-source.js';
import { MemberInputs } from '../generate/calls/member-inputs.js';
import { calleeOf, type Callee } from '../generate/calls/repertoire.js';
import { sequenceSource } from '../generate/calls/sequence-source.js';
import type { Domains } from '../generate/domains/domains.js';
import type { CaseSource } from '../generate/random/source.js';
import { caseSourceOf } from '../generate/values.js';
import type { Unpaired } from '../tasks/tasks.js';
import { allowDifferences } from './allowances.js';
import { chooseMembers, isOptional, type Choice, type Chosen } from './choose-members.js';
import { checkConfig, type CheckedConfig, type Pairing } from './load-config.js';
import { narrowedDomains } from './narrowed-types.js';
import { presenceIn } from './ports.js';
import { LACKED, Screen } from './screen-members.js';
import { pairingOf } from './signature.js';

export interface ResolvedConfig {
  /** In the config's order. Those that `unpaired` has too are not tried. */
  readonly operations: readonly Operation[];
  readonly unpaired: readonly Unpaired[];
  readonly notices: readonly string[];
  sourceOf(operation: Operation): CaseSource | undefined;
}

/** A signature that is an id of the catalogue stands for that operation. */
function catalogueSource(operation: Operation, pairing: Pairing, maker: Domains): CaseSource | undefined {
  const inputs = new MemberInputs(operation, pairing, maker);
  const isFree = !inputs.isNarrowed.includes(true) && inputs.examples.length === 0;
  return isFree ? caseSourceOf(operation) : callSource(operation, inputs, maker, false);
}

function calleeFor({ member, found }: Chosen, config: CheckedConfig, api: UserApi, maker: Domains): Callee {
  const call = api.call(member.id);
  const receivers = member.params.length - found.params.length;
  const nullable = call.types.params.map(
    (type, at) => at >= receivers && !isPrimitive(type.name) && found.source.nullableParameters.has(at - receivers),
  );
  return calleeOf(call, new MemberInputs(call, { ...pairingOf(config, member), nullable }, maker));
}

/** Why no value of a parameter can be drawn. */
function endless({ call, inputs }: Callee): string | undefined {
  const type = inputs.domains.find((domain) => domain.height([]) === Infinity)?.type;
  const advice = 'Mark the property through which it holds itself @Nullable, or give it { nullable: true } in `types`';
  return type && `${call.id} takes a ${type.name}, of which no value has an end. ${advice}`;
}

/** There is no use in advice on how to try a member that the port has not. */
function unpairedOf(config: CheckedConfig, { found, reason }: Choice['unusable'][number]): Unpaired {
  const isLacked =
    !config.offered && presenceIn(config, { ...found, params: [], result: '', reveals: [] }) === 'lacking';
  return isLacked ? { id: found.id, reason: LACKED, isLacked } : { id: found.id, reason };
}

async function resolve(config: CheckedConfig, jdk: InstalledJdk, jvm: Oracle, ports?: Oracle): Promise<ResolvedConfig> {
  const library = new ClassLibrary(jvm, await buildClasspath(jdk, config.classpath, config.folder));
  const { definition, chosen, unusable } = await chooseMembers(config, library);
  const api = new UserApi(definition, library.classpath);
  allowDifferences(config, api);
  const catalogued = config.methods.flatMap((pairing) =>
    [findOperation(pairing.signature) ?? []].flat().map((operation) => ({ operation, pairing })),
  );
  const calls = [...api.members.map(({ id }) => api.call(id)), ...catalogued.map(({ operation }) => operation)];
  const used = calls.map(typesOf).flatMap(({ params, result }) => [...params, result]);
  const maker = narrowedDomains(config.types, used, (name) => unusable.some(({ reason }) => reason.includes(name)));
  const callees = chosen.map((each) => calleeFor(each, config, api, maker));

  const screen = new Screen({ config, api, library, jvm, ports }, chosen, callees);
  screen.leaveOut(({ member, isNamed }) => {
    const reason = endless(callees.find(({ call }) => call.id === member.id) as Callee);
    if (reason && isNamed) throw new UserError(`${reason}.`);
    return reason?.slice(member.id.length + 1);
  });
  const takenBy = (among: readonly Callee[]): ReturnType<typeof typesOf>['params'] =>
    among.filter(({ call }) => !api.untried.has(call.id)).flatMap(({ call }) => call.types.params);
  const picky = new PickyRecords(jvm, api, maker);
  await picky.findIn(takenBy(callees).filter((type) => maker.of(type).height([]) < Infinity));
  const repertoire = await screen.run();

  const sources = new Map<Operation, CaseSource | undefined>();
  for (const { operation, pairing } of catalogued) {
    if (!jvm.supports(operation))
      throw new UserError(`${operation.id} needs JDK ${operation.since}, not ${jdk.feature}.`);
    sources.set(operation, catalogueSource(operation, pairing, maker));
  }
  for (const operation of api.operations) {
    const callee = repertoire.callee(operation.id);
    const isSequence = operation.caseKind === 'sequence';
    const source = isSequence
      ? sequenceSource(operation, repertoire, maker)
      : callSource(operation, callee.inputs, maker, !config.longsAreNumbers);
    sources.set(operation, source && picky.mend(operation, source, takenBy(isSequence ? callees : [callee])));
  }
  const awkward = unusable.filter(({ found }) => !isOptional(found) && !pairingOf(config, found)?.isLeftOut);
  return {
    operations: [...sources.keys()],
    unpaired: [...screen.unpaired, ...awkward.map((each) => unpairedOf(config, each))],
    notices: screen.notices,
    sourceOf: (operation) => sources.get(operation),
  };
}

/** @param ports The config's ports, where they are the target, to be asked which methods their objects have. */
export async function resolveConfig(
  config: CheckedConfig,
  jdk: InstalledJdk,
  jvm: Oracle,
  ports?: Oracle,
): Promise<ResolvedConfig> {
  try {
    return await resolve(config, jdk, jvm, ports);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${config.place}: ${error.message}`) : error;
  }
}

/** One method on a classpath that has been built. */
export async function resolveMethod(jvm: Oracle, signature: string, classpath: readonly string[]): Promise<UserMethod> {
  const config = checkConfig({ methods: { [signature]: {} } }, '', signature);
  const { definition } = await chooseMembers(config, new ClassLibrary(jvm, classpath));
  return new UserApi(definition, classpath).operations[0];
}
