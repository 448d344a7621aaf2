// What earlier runs leave to later ones: the baseline of known findings, and the corpus of inputs that once failed.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { idLines, EMPTY_BASELINE, readBaseline, writeBaseline, type Baseline } from '../../storage/baseline/file.js';
import { checkOwner, checkUpdate, otherOwner, ownerAfter, type Subject } from '../../storage/baseline/ownership.js';
import { reviewRun, updatedFindings } from '../../storage/baseline/review.js';
import { addToCorpus, readCorpus, updateCorpus } from '../../storage/corpus/corpus.js';
import { whileLocked } from '../../storage/files/lock.js';
import { checkWritable } from '../../storage/files/write-text.js';
import type { Run } from '../../storage/run/run.js';
import { abridged } from '../../support/printable.js';
import { counted, grouped } from '../../support/quantities.js';
import type { ListedCase } from '../tasks/tasks.js';
import { caseKey, ExampleVerdicts } from './example-verdicts.js';
import { isReaching, searchName, startingInputs, withReachingInputs } from './reaching-inputs.js';

export const DEFAULT_CORPUS = 'samebits-corpus.jsonl';

const PLACES_SHOWN = 300;

export interface HistoryFiles {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  /** Update the baseline even if it seems to be another target's. */
  readonly force?: boolean;
  readonly corpus?: string | false;
}

function currentBaseline({ baseline, updateBaseline }: HistoryFiles): Baseline {
  if (baseline !== undefined && existsSync(baseline)) return readBaseline(baseline);
  if (baseline === undefined || updateBaseline) return EMPTY_BASELINE;
  throw new UserError(`There is no baseline at ${baseline}. Add --update-baseline to create it.`);
}

function storedCases(known: Baseline, { baseline, corpus }: HistoryFiles): ListedCase[] {
  const lineOf = baseline && known.findings.length > 0 ? idLines(baseline) : () => 1;
  const cases = [
    ...known.findings.map(({ op, args, id }) => ({ op, args, place: `${baseline}, line ${lineOf(id)}` })),
    ...(corpus ? readCorpus(corpus) : [])
      .filter(({ input }) => !isReaching(input))
      .map(({ input, line }) => ({ ...input, place: `${corpus}, line ${line}` })),
  ];
  return [...new Map(cases.map(({ op, args, place }) => [caseKey({ op, args }), { op, args, place }])).values()];
}

function withNotice(run: Run, notice: string): Run {
  return run.notices.includes(notice) ? run : { ...run, notices: [...run.notices, notice] };
}

/** A reviewed run needs only the counts that a later update would store. A shard keeps everything for the merge. */
function withLeanSamples(run: Run): Run {
  if ((run.shard?.count ?? 1) > 1) return run;
  const failing = new Set(run.findings.map(({ op }) => op));
  const ops = run.ops.map(({ sample, ...op }) =>
    sample && failing.has(op.id) ? { ...op, sample: { cases: sample.cases, failures: sample.failures } } : op,
  );
  return { ...run, ops };
}

export class History {
  /** To be tried before any other case. */
  readonly stored: readonly ListedCase[];
  /** To be told the verdicts on the stored inputs, or on any listed cases: that is how a finding is seen to be fixed. */
  readonly verdicts: ExampleVerdicts;
  private readonly known: Baseline;

  /** Reads the files, and fails now if one of them could not be written later. */
  constructor(
    private readonly files: HistoryFiles,
    subject?: Subject,
  ) {
    const { baseline, updateBaseline, force, corpus } = files;
    if (updateBaseline && baseline === undefined) throw new UserError('--update-baseline needs --baseline FILE.');
    if (force && !updateBaseline) throw new UserError('--force needs --update-baseline.');
    this.known = currentBaseline(files);
    if (updateBaseline && baseline && subject && !force) checkOwner(this.known, baseline, subject);
    this.stored = storedCases(this.known, files);
    this.verdicts = new ExampleVerdicts(this.known.findings);
    if (updateBaseline && baseline) checkWritable(path.dirname(baseline), "the baseline's folder");
    if (corpus && corpus !== DEFAULT_CORPUS) checkWritable(path.dirname(corpus), "the corpus's folder");
  }

  /** Where the guided searches of a run with this seed and these cases start. */
  startingInputs(seed = '', cases?: number): ListedCase[] {
    const { corpus } = this.files;
    return startingInputs(corpus ? readCorpus(corpus).map(({ input }) => input) : [], searchName(seed, cases));
  }

  /** Without a baseline, the findings stay as they are marked. */
  readonly review = (run: Run): Run => {
    const { baseline, updateBaseline } = this.files;
    const reviewed =
      baseline === undefined ? run : reviewRun(run, this.known.findings, (entry) => this.verdicts.hasPassed(entry));
    const problem = baseline && !updateBaseline && otherOwner(this.known, baseline, run);
    const notices = [
      ...(problem ? [`${baseline} may be the wrong baseline: ${problem}`] : []),
      ...this.aboutStored(reviewed),
    ];
    return notices.reduce(withNotice, withLeanSamples(reviewed));
  };

  /** Writes a reviewed run's findings to the files, and gives the run as it then stands. */
  async record(run: Run): Promise<Run> {
    return this.updateBaseline(await this.extendCorpus(run));
  }

  /** Names the file and line of each stored input that was left out, or that alone fails the run. */
  private aboutStored({ findings }: Run): string[] {
    const alone = new Set(
      findings
        .filter(({ status, count }) => status === 'new' && count === 0)
        .map(({ op, args }) => caseKey({ op, args: args.map(({ stored }) => stored) })),
    );
    const about = (cases: readonly ListedCase[], what: string): string[] => {
      const places = abridged(cases.map(({ place }) => place).join('; '), PLACES_SHOWN);
      return cases.length > 0 ? [`${counted(cases.length, 'stored input')} ${what}: ${places}.`] : [];
    };
    return [
      ...about(
        this.stored.filter((stored) => this.verdicts.wasExcluded(stored)),
        "left out, as outside the config's inputs",
      ),
      ...about(
        alone.size > 0 ? this.stored.filter((stored) => alone.has(caseKey(stored))) : [],
        'failed where no generated case did. Delete any that no longer applies',
      ),
    ];
  }

  private async extendCorpus(run: Run): Promise<Run> {
    const { corpus } = this.files;
    const shrunk = run.findings.filter(
      ({ shrunk, kind, status }) => shrunk && kind === 'mismatch' && status !== 'fixed',
    );
    try {
      if (corpus) await addToCorpus(corpus, shrunk);
      if (corpus && run.ops.some(({ coverage }) => coverage?.inputs.length)) {
        await updateCorpus(corpus, (inputs) => withReachingInputs(inputs, run));
      }
      return run;
    } catch (error) {
      // Nobody asked for the default corpus, so a read-only checkout does not fail the run.
      if (corpus !== DEFAULT_CORPUS || !(error instanceof UserError)) throw error;
      return withNotice(run, `The examples were not added to the corpus. ${error.message}`);
    }
  }

  private async updateBaseline(run: Run): Promise<Run> {
    const { baseline: file, updateBaseline, force = false } = this.files;
    if (!updateBaseline || file === undefined) return run;
    if (run.partial) return withNotice(run, `${file} was not updated, because the run is partial.`);
    return whileLocked(file, () => {
      // Read again: another shard, or an editor, may have changed it during the run.
      const before = currentBaseline(this.files);
      const findings = updatedFindings(before.findings, run);
      const kept = new Set(findings.map(({ id }) => id));
      const removed = before.findings.filter(({ id }) => !kept.has(id));
      if (!force) checkUpdate(before, file, run, removed);
      const left = { ...before, findings: before.findings.filter(({ id }) => kept.has(id)) };
      writeBaseline(file, { ...before, madeFor: ownerAfter(left, file, run, force), findings });
      const added = findings.length + removed.length - before.findings.length;
      const change = `${grouped(added)} added, ${grouped(removed.length)} removed as fixed`;
      // With the removed entries too, so that this run still shows them as fixed.
      const reviewed = reviewRun(run, [...findings, ...removed], () => false);
      return [
        ...removed.flatMap(({ id, op, reason }) =>
          reason ? [`Removed ${op} [${id}], whose reason was: ${reason}`] : [],
        ),
        `${file} now holds ${counted(findings.length, 'finding')}: ${change}.`,
      ].reduce(withNotice, reviewed);
    });
  }
}
