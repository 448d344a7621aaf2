// The target's half of a pair of sides, from a `--target`, a config file, or an adapter or config that is in memory.
import path from 'node:path';
import { operations as catalogue } from '../../engine/catalogue/index.js';
import type { Adapter } from '../../oracles/adapters/types.js';
import { adapterDialect, type AdapterFunctions } from '../../oracles/functions/adapter-dialect.js';
import { ContainedOracle } from '../../oracles/functions/contained-oracle.js';
import { ProbedFunctions, type OpenTwin } from '../../oracles/functions/probed-functions.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { checkAdapter } from '../../oracles/modules/check-adapter.js';
import { openModuleOracle } from '../../oracles/modules/module-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import type { CheckedConfig } from '../config/load-config.js';
import { configDialect, mapPorts, requirePorts } from '../config/ports.js';
import type { Sides, TargetContext } from './sides.js';
import { parseTarget } from './target-kinds.js';

export type TargetSide = Omit<Sides, 'reference' | 'jdk'>;

/** The context of a target whose reference is a JVM, which may still be starting. */
export interface LiveContext extends TargetContext {
  readonly installed: InstalledJdk;
  readonly reference: Promise<Oracle>;
}

const operations = [...catalogue, snippetOperation];

function inThisThread({ name, version, ops }: Adapter<AdapterFunctions>, { timeoutSeconds }: TargetContext): Oracle {
  return new ContainedOracle(adapterDialect(ops), name, version, { timeoutSeconds });
}

/** @param target As `--target` takes it. */
export async function openTarget(target: string, context: TargetContext): Promise<TargetSide> {
  const { kind, argument } = parseTarget(target);
  const oracle = await kind.open(argument, context);
  // An adapter or a command that takes only programs does not lack the operations.
  const answers = catalogue.some((operation) => oracle.supports(operation)) ? kind.answers : (['programs'] as const);
  return { target: oracle, answers, isDeclared: kind.isDeclared, operations };
}

export function openAdapterObject(adapter: unknown, context: TargetContext): TargetSide {
  return { target: inThisThread(checkAdapter(adapter, 'The target'), context), operations, isDeclared: true };
}

async function resolve(
  config: CheckedConfig,
  context: LiveContext | TargetContext,
  ports?: Oracle,
): Promise<Omit<TargetSide, 'target'>> {
  if (!('reference' in context)) {
    const { resolveRecorded } = await import('../config/resolve-recorded.js');
    return { ...resolveRecorded(config, context.recording ?? { ops: {} }), isDeclared: true };
  }
  const { resolveConfig } = await import('../config/resolve-config.js');
  const resolved = await resolveConfig(config, context.installed, await context.reference, ports);
  const classpath = config.classpath.map((entry) => path.resolve(config.folder, entry));
  return { ...resolved, isDeclared: true, classpath };
}

/** The target is closed if the config cannot be resolved. */
export async function withPorts(
  config: CheckedConfig,
  context: LiveContext | TargetContext,
  target: Oracle,
): Promise<TargetSide> {
  try {
    return { ...(await resolve(config, context, target)), target };
  } catch (error) {
    await target.close();
    throw error;
  }
}

/** This thread reads the config for its signatures and inputs; its ports run in a process of their own. */
export async function openConfigFile(written: string, context: LiveContext | TargetContext): Promise<TargetSide> {
  const { loadConfig } = await import('../config/load-config.js');
  const file = path.resolve(written);
  const config = await loadConfig(file);
  requirePorts(config);
  return withPorts(config, context, await openModuleOracle({ kind: 'config', file }, context.timeoutSeconds));
}

/** The operations that the context names, with a target that has none of them. */
export async function openNoTarget(context: LiveContext | TargetContext): Promise<TargetSide> {
  const { loadConfig } = await import('../config/load-config.js');
  const target = inThisThread({ name: 'none', ops: {} }, context);
  if (context.config === undefined) return { target, operations };
  const config = await loadConfig(path.resolve(context.config));
  if (!config.classes.some(({ port }) => port)) return { ...(await resolve(config, context)), target };
  // A sequence is of no use to a port that lacks one of its calls, and only the port can tell which those are.
  const ports = await openModuleOracle({ kind: 'config', file: path.resolve(context.config) }, context.timeoutSeconds);
  return { ...(await resolve(config, context, ports).finally(() => ports.close())), target };
}

export function openConfigObject(config: CheckedConfig, context: LiveContext | TargetContext): Promise<TargetSide> {
  requirePorts(config);
  const { timeoutSeconds } = context;
  const open: OpenTwin = (twinOf, watch) =>
    new ContainedOracle(configDialect(mapPorts(config, twinOf)), config.name, undefined, { timeoutSeconds, ...watch });
  const plain = open((port) => port, {});
  return withPorts(config, context, Object.assign(plain, { probed: new ProbedFunctions(plain, open) }));
}
