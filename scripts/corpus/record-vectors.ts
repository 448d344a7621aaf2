// Records corpus/vectors: `npx tsx scripts/corpus/record-vectors.ts HOME_17 HOME_21 HOME_25`.
// Of each operation's first cases it keeps an even spread, and some of those that the JDKs answer differently.
// An operation that has lines keeps them: delete them to have it recorded again.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { operations } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { JDK_PROFILES, profileFor, type Jdk } from '../../engine/core/jdk.js';
import { generateBatch } from '../../harness/generate/generate-batch.js';
import { caseSourceOf } from '../../harness/generate/values.js';
import { record } from '../../harness/suites/record.js';
import { recordOperations } from '../../oracles/recorded-operation.js';
import { headerLine, vectorLine } from '../../storage/suites/vector-file.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { packageFile } from '../../support/package-root.js';

const SEED = 'corpus';
/** A slow operation has small batches, and so fewer cases. */
const BATCHES_DRAWN = 3;
const BYTES_PER_OPERATION = 4500;
const DIFFERING_BYTES_PER_OPERATION = 1500;
const LONGEST_LINE = 1500;

/** One case's lines: one if all the JDKs agree, else one for each answer. */
async function recordCases(operation: Operation, jvms: ReadonlyMap<Jdk, Oracle>): Promise<string[][]> {
  const having = [...jvms].filter(([, jvm]) => jvm.supports(operation));
  const order = { operation, source: caseSourceOf(operation), seed: SEED, jdk: profileFor(having[0][0]) as Jdk };
  const cases: string[][] = [];
  for (let number = 0; number < BATCHES_DRAWN; number++) {
    const batch = generateBatch(order, number);
    const recorded = await Promise.all(having.map(([, jvm]) => record(jvm, operation, batch)));
    for (let row = 0; row < batch.size; row++) {
      const byAnswer = new Map<string, Jdk[]>();
      having.forEach(([jdk], side) => {
        const vector = recorded[side][row];
        if (vector) byAnswer.set(vectorLine(vector), [...(byAnswer.get(vectorLine(vector)) ?? []), jdk]);
      });
      cases.push([...byAnswer].map(([line, jdks]) => (jdks.length === jvms.size ? line : vectorLine({ ...JSON.parse(line), jdks }))));
    }
  }
  return cases;
}

/** Distinct cases from all over the list, until the bytes are spent. */
function spread(cases: readonly string[][], bytes: number): string[] {
  const kept = new Set<string>();
  const STRIDE = 787;
  for (let turn = 0; turn < cases.length && bytes > 0; turn++) {
    const lines = cases[(turn * STRIDE) % cases.length];
    if (lines.some((line) => line.length > LONGEST_LINE || kept.has(line))) continue;
    for (const line of lines) {
      kept.add(line);
      bytes -= line.length;
    }
  }
  return [...kept];
}

/** The lines that the corpus has now, by operation. */
function readRecorded(): Map<string, string[]> {
  const byOperation = new Map<string, string[]>();
  for (const file of readdirSync(packageFile('corpus/vectors'))) {
    const [, ...lines] = readFileSync(packageFile('corpus/vectors', file), 'utf8').trimEnd().split('\n');
    for (const line of lines) {
      const { op } = JSON.parse(line) as { op: string };
      byOperation.set(op, [...(byOperation.get(op) ?? []), line]);
    }
  }
  return byOperation;
}

async function recordLines(operation: Operation, jvms: ReadonlyMap<Jdk, Oracle>): Promise<string[]> {
  const cases = await recordCases(operation, jvms);
  const agreed = cases.filter(({ length }) => length === 1);
  const differing = cases.filter(({ length }) => length > 1);
  return [...spread(agreed, BYTES_PER_OPERATION), ...spread(differing, DIFFERING_BYTES_PER_OPERATION)];
}

const jdks = await Promise.all(process.argv.slice(2).map((home) => findJdk(home)));
if (jdks.map(({ feature }) => feature).join() !== JDK_PROFILES.join()) {
  console.error(`Give the homes of JDK ${JDK_PROFILES.join(', ')}, in that order.`);
  process.exit(2);
}
const jvms = new Map(await Promise.all(jdks.map(async (jdk) => [jdk.profile, await openJvmOracle(jdk, { timeoutSeconds: 60 })] as const)));
const recorded = readRecorded();
const files = new Map<string, string[]>();
for (const operation of operations) {
  const { owner } = operation;
  const lines = files.get(owner) ?? [headerLine({ jdks: [...JDK_PROFILES], seed: SEED, ops: recordOperations(operations.filter((other) => other.owner === owner)) })];
  files.set(owner, [...lines, ...(recorded.get(operation.id) ?? (await recordLines(operation, jvms)))]);
}
await Promise.all([...jvms.values()].map((jvm) => jvm.close()));

for (const [owner, lines] of files) writeFileSync(packageFile('corpus/vectors', `${owner}.jsonl`), `${lines.join('\n')}\n`);
