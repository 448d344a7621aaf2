// A config's Java against a `cmd:` target. The command's greeting says which members it has; no port is used.
import path from 'node:path';
import { findOperation } from '../../engine/catalogue/index.js';
import { openCommandOracle } from '../../oracles/command/command-oracle.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { abridged } from '../../support/printable.js';
import { UserError } from '../../support/user-error.js';
import { sourceName } from '../classes/class-library.js';
import { loadConfig, type CheckedConfig } from '../config/load-config.js';
import { withoutPorts } from '../config/ports.js';
import { withPorts, type LiveContext, type TargetSide } from './open-target.js';
import type { TargetContext } from './sides.js';

/** A misspelt id would pass for a member that the target lacks. One of another class may be another config's. */
function noticesOfStrays(ids: readonly string[], side: TargetSide, { classes, place }: CheckedConfig): string[] {
  const known = [...side.operations, ...(side.unpaired ?? [])].map(({ id }) => id);
  const strays = ids.filter((id) => !known.includes(id) && findOperation(id) === undefined);
  const classOf = (id: string): string => /^new ([^(]*)/.exec(id)?.[1] ?? id.replace(/\.[^.(]*(\(.*)?$/, '');
  const misspelt = strays.find((id) => classes.some(({ name }) => sourceName(name) === classOf(id)));
  if (misspelt !== undefined) {
    throw new UserError(
      `The command has "${misspelt}", which ${place} does not pair.${didYouMean(misspelt, known)} ` +
        '`samebits ops --config FILE` lists the ids.',
    );
  }
  return strays.length > 0
    ? [`Not checked, because the config does not pair them: ${abridged(strays.join(', '), 400)}.`]
    : [];
}

export async function openConfigOnCommand(
  file: string,
  command: string,
  context: LiveContext | TargetContext,
): Promise<TargetSide> {
  const config = withoutPorts(await loadConfig(path.resolve(file)));
  const target = await openCommandOracle(command, context.timeoutSeconds, true);
  const side = await withPorts({ ...config, offered: new Set(target.ids) }, context, target);
  try {
    // Vectors need not be of every member.
    const strays = 'reference' in context ? noticesOfStrays(target.ids, side, config) : [];
    // An entry of `methods` has to be checked for the run to pass.
    const unpaired = side.unpaired?.map((each) => (each.isNamed ? { ...each, isLacked: false } : each));
    return { ...side, unpaired, notices: [...(side.notices ?? []), ...strays] };
  } catch (error) {
    await target.close();
    throw error;
  }
}
