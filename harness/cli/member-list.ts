// What `ops --config` prints: a config's members, whatever its ports have of them.
import path from 'node:path';
import { Layouts, type Layout } from '../../oracles/command/layout.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { isTried, isUserMethod } from '../../oracles/user-method.js';
import { printable } from '../../support/printable.js';
import { typesOf } from '../../values/operation-types.js';
import { loadConfig } from '../config/load-config.js';
import { withoutPorts } from '../config/ports.js';
import { resolveConfig } from '../config/resolve-config.js';
import { openJvm } from '../targets/open-jvm.js';
import { isAskedFor, selectOperations } from '../targets/select-operations.js';

interface ListedMember extends Layout {
  readonly id: string;
  readonly params: readonly string[];
  readonly result: string;
}

interface MemberList {
  readonly tried: readonly ListedMember[];
  readonly untried: readonly { readonly id: string; readonly reason: string }[];
}

export async function listMembers(
  file: string,
  java: string | undefined,
  selectors: readonly string[],
): Promise<MemberList> {
  const [config, jdk] = await Promise.all([loadConfig(path.resolve(file)), findJdk(java)]);
  const jvm = await openJvm(jdk, { startsOnDemand: true });
  const { operations, unpaired } = await resolveConfig(withoutPorts(config), jdk, jvm).finally(() => jvm.close());
  const calls = selectOperations(operations, selectors, jdk.feature)
    .filter(isTried)
    .map((operation) => (isUserMethod(operation) ? operation.api.call(operation.id) : operation));
  const layouts = new Layouts(calls.map(typesOf));
  return {
    tried: calls.map((call) => {
      const { id, params, result } = call;
      return { id, params, result, ...layouts.of(typesOf(call)) };
    }),
    untried: unpaired.filter(({ id }) => isAskedFor(id, selectors)).map(({ id, reason }) => ({ id, reason })),
  };
}

export function membersText({ tried, untried }: MemberList): string {
  const types = Object.entries(Object.assign({}, ...tried.map((member) => member.types)) as ListedMember['types']);
  const sections = [
    tried.flatMap(({ id, reads, writes }) => [id, `  ${reads}${reads && ' '}→ ${writes}`]),
    types.map(([name, words]) => `${name} = ${words}`),
    untried.length > 0 ? ['Cannot be tried:', ...untried.map(({ id, reason }) => `  ${id} ${reason}.`)] : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n');
}
