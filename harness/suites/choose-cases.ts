// Which JDK's answers to hold the target to, and which of the suites' cases to run.
import { findOperation, operations } from '../../engine/catalogue/index.js';
import { NEWEST_JDK, type Jdk } from '../../engine/core/jdk.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/user-error.js';
import { findJdk, isOld } from '../../oracles/jvm/find-jdk.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import { printable } from '../../support/printable.js';
import { counted } from '../../support/quantities.js';
import type { ProgramChoice } from '../../storage/run/run.js';
import { isChosen } from '../snippets/constructs/choice.js';
import { findTargetJdk } from '../targets/open-jvm.js';
import { TARGET_KINDS } from '../targets/target-kinds.js';
import { selectOperations } from '../targets/select-operations.js';
import type { Suite, SuiteCase } from './suites.js';

export interface Choice {
  readonly jdk?: Jdk;
  readonly java?: string;
  readonly target?: string;
  readonly config?: string;
  readonly ops?: readonly string[];
  readonly topic?: readonly string[];
}

async function installedProfile({ java, target }: Choice): Promise<Jdk | undefined> {
  if (java !== undefined) return (await findJdk(java)).profile;
  const home = TARGET_KINDS.jvm.argumentOf(target ?? '');
  if (home !== undefined) return (await findTargetJdk(home)).profile;
  // The suites need no JDK, so one that will not do is no error.
  const installed = await findJdk().catch(() => undefined);
  return installed && !isOld(installed) ? installed.profile : undefined;
}

/** `--jdk`; else the installed JDK's, or the newest, among those that every suite has. */
export async function chooseJdk(suites: readonly Suite[], choice: Choice): Promise<Jdk> {
  const common = suites[0].jdks.filter((jdk) => suites.every(({ jdks }) => jdks.includes(jdk)));
  const preferred = choice.jdk ?? (await installedProfile(choice)) ?? NEWEST_JDK;
  const jdk = choice.jdk ?? (common.includes(preferred) ? preferred : (common.at(-1) ?? preferred));
  const lacking = suites.find(({ jdks }) => !jdks.includes(jdk));
  if (lacking === undefined) return jdk;
  throw new UserError(
    `${lacking.file} has answers from JDK ${lacking.jdks.join(' and ')}, not ${jdk}. Run it alone, with --jdk ${lacking.jdks[0]}.`,
  );
}

function checkKnown({ op, place }: SuiteCase): void {
  if (op === snippetOperation.id || findOperation(op)) return;
  const offer = didYouMean(
    op,
    operations.map(({ id }) => id),
  );
  throw new UserError(
    `${place}: unknown operation "${printable(op)}".${offer} For a method of your own, pass --config.`,
  );
}

export function chooseCases(suites: readonly Suite[], jdk: Jdk, { config, ops = [], topic = [] }: Choice): SuiteCase[] {
  const all = suites.flatMap((suite) => suite.casesFor(jdk));
  const topics = new Set(all.map((suiteCase) => suiteCase.topic));
  const unknown = topic.find((name) => !topics.has(name));
  if (unknown !== undefined) throw new UserError(`Unknown topic "${unknown}".${didYouMean(unknown, topics)}`);
  const ofTopic = all.filter((suiteCase) => topic.length === 0 || topic.includes(suiteCase.topic));
  if (config !== undefined) return ofTopic;
  ofTopic.forEach(checkKnown);
  const chosen = new Set(selectOperations([...operations, snippetOperation], ops, jdk).map(({ id }) => id));
  return ofTopic.filter(({ op }) => ops.length === 0 || chosen.has(op));
}

/** Without the programs that `--source`, `--valid-only` or `--without` rules out. */
export function keepToPrograms(
  cases: readonly SuiteCase[],
  choice: ProgramChoice | undefined,
  jdk: Jdk,
): { kept: SuiteCase[]; notices: string[] } {
  const kept = cases.filter(
    ({ op, args }) => !choice || op !== snippetOperation.id || isChosen(String(args[0]), choice, jdk),
  );
  const left = cases.length - kept.length;
  return {
    kept,
    notices: left > 0 ? [`${counted(left, 'program')} left out, by --source, --valid-only or --without.`] : [],
  };
}
