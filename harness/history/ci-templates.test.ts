// The templates of docs/examples/ci: valid by their schemas, and their commands run as they are written.
import path from 'node:path';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { validateWorkflow } from '@action-validator/core';
import { expect, test } from '@jest/globals';
import { validate as lintDockerfile } from 'dockerfile-utils';
import { execa } from 'execa';
import { Job } from 'kubernetes-models/batch/v1/Job';
import { PersistentVolumeClaim } from 'kubernetes-models/v1/PersistentVolumeClaim';
import { parse, parseAllDocuments } from 'yaml';
import { packageFile } from '../../support/package-root.js';
import { describeNeeding, describeWithJdk, findProgram } from '../../testing/requirements.js';
import { CLI } from '../../testing/cli.js';
import { project } from '../../testing/project.js';

const template = (name) => readFileSync(packageFile('docs/examples/ci', name), 'utf8');
const workflow = template('samebits-nightly.yml');
const dockerfile = template('Dockerfile');
const [claim, fuzzJob] = parseAllDocuments(template('kubernetes-fuzz.yaml')).map((document) => document.toJS());
const mergeJob = parse(template('kubernetes-merge.yaml'));
const SMALL_RUN = { CASES: '5000', SHARDS: '2' };

test('the workflow is valid', () => {
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(validateWorkflow(workflow.replace('runs-on', 'runs-in')).errors).not.toEqual([]);
});

test('the manifests are valid', () => {
  expect(() =>
    [new PersistentVolumeClaim(claim), new Job(fuzzJob), new Job(mergeJob)].forEach((each) => each.validate()),
  ).not.toThrow();
  expect(() => new Job({ ...fuzzJob, spec: { ...fuzzJob.spec, completions: 'four' } }).validate()).toThrow();
});

test('the Dockerfile is valid', () => {
  expect(lintDockerfile(dockerfile)).toEqual([]);
  expect(lintDockerfile(dockerfile.replace('WORKDIR', 'WORKDRI'))).not.toEqual([]);
});

/** A project with a faulty port, an `npx` that finds this build, and a way to run a command in it. */
function checkout(baseline) {
  const user = project();
  user.port('neverThrows', 'right');
  user.write(baseline, '{"format": 1, "findings": []}');
  mkdirSync(user.file('bin'));
  const npx = `#!/bin/sh\n[ "$1" = samebits ] && shift && exec "${process.execPath}" "${CLI}" "$@"\nexit 127\n`;
  writeFileSync(user.file('bin', 'npx'), npx, { mode: 0o755 });
  const PATH = user.file('bin') + path.delimiter + process.env.PATH;
  const status = async ([program, ...args], env) => {
    const options = { cwd: user.file(), env: { ...env, PATH }, reject: false };
    return (await execa(program, args, options)).exitCode;
  };
  return { ...user, status };
}

describeNeeding('bash', findProgram('bash'))('their commands', () => {
  describeWithJdk('with a JVM', () => {
    test('the workflow fails in the report job on a new finding, and writes the summary', async () => {
      const { env, jobs } = parse(workflow);
      const { file, json, status } = checkout('samebits-baseline-jdk17.json');
      const step = (job, name, context) => {
        const expand = (value) => String(value).replace(/\$\{\{ (\S+) \}\}/g, (_, key) => context[key]);
        const variables = Object.entries({ ...env, ...job.env }).map(([key, value]) => [key, expand(value)]);
        const { run } = job.steps.find((each) => each.name === name);
        const own = { ...Object.fromEntries(variables), ...SMALL_RUN, GITHUB_STEP_SUMMARY: file('step-summary') };
        return status(['bash', '-e', '-c', run], own);
      };
      const context = { 'github.run_id': 7, 'matrix.jdk': 17 };
      expect(jobs.report.strategy.matrix.jdk).toEqual(jobs.fuzz.strategy.matrix.jdk);
      expect(jobs.fuzz.strategy.matrix.shard).toEqual(Array.from({ length: jobs.fuzz.env.SHARDS }, (_, n) => n + 1));
      for (const shard of [1, 2]) {
        expect(await step(jobs.fuzz, 'Fuzz one shard', { ...context, 'matrix.shard': shard })).toBe(0);
        cpSync(file(jobs.fuzz.steps.at(-1).with.path), file('shards', `jdk17-shard${shard}`, 'run.json'));
      }
      expect(await step(jobs.report, 'Merge the shards', context)).toBe(1);
      expect(await step(jobs.report, 'Write the job summary', context)).toBe(0);
      expect(readFileSync(file('step-summary'), 'utf8')).toContain('1 new finding');
      expect(json('samebits-report', 'run.json')).toMatchObject({ seed: 'nightly-7', cases: 10_000 });
      expect(await step(jobs.fuzz, 'Fuzz one shard', { ...context, 'matrix.shard': 5 })).not.toBe(0);
    });

    test('the Indexed Job covers every shard, and the merge Job fails on a new finding', async () => {
      const { file, json, status } = checkout('samebits-baseline.json');
      const pod = (job, own = {}) => {
        const [{ command, args, env }] = job.spec.template.spec.containers;
        const variables = Object.fromEntries(env.map(({ name, value = 'uid' }) => [name, value]));
        return status([...command, ...args], { ...variables, ...SMALL_RUN, RESULTS: file('volume'), ...own });
      };
      expect(await status(JSON.parse(/^CMD (.*)$/m.exec(dockerfile)[1]))).toBe(0);
      const { completions, template } = fuzzJob.spec;
      expect(template.spec.containers[0].env).toContainEqual({ name: 'SHARDS', value: String(completions) });
      // An earlier run had more shards.
      mkdirSync(file('volume'));
      expect(await pod(fuzzJob, { JOB_COMPLETION_INDEX: '2', SHARDS: '3', SEED: 'earlier' })).toBe(0);
      for (const index of [0, 1]) {
        expect(await pod(fuzzJob, { JOB_COMPLETION_INDEX: String(index) })).toBe(0);
      }
      expect(await pod(mergeJob)).toBe(1);
      expect(json('volume', 'report', 'run.json')).toMatchObject({ cases: 10_000, findings: [{ op: 'int/int' }] });
      expect(await pod(mergeJob)).toBe(2);
    });
  });
});
