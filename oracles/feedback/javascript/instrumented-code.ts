// All the JavaScript of one process that has been given probes.
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Survey } from '../survey.js';
import { Constants } from './constants.js';
import { instrument } from './instrument.js';
import { Site } from './log.js';
import { Probes, PROBES } from './probes.js';
import { parseJavaScript } from './syntax.js';

/** A file's keys count up from its hash, and a double holds them exactly. */
const SITES_OF_A_FILE = 2 ** 20;
const LONGEST_SOURCE = 4_000_000;

export class InstrumentedCode {
  readonly probes = new Probes();
  private readonly constants = new Constants();
  private readonly files = new Map<string, Site[]>();
  private readonly notes = new Set<string>();

  constructor(global: object = globalThis) {
    Object.defineProperty(global, PROBES, { value: this.probes });
  }

  /** The source with probes, or as it is if it cannot have them. */
  add(source: string, file: string): string {
    const program = source.length <= LONGEST_SOURCE ? parseJavaScript(source) : undefined;
    const firstKey =
      1 + createHash('sha256').update(path.relative('.', file)).digest().readUInt32LE() * SITES_OF_A_FILE;
    const sites: Site[] = [];
    const siteAt = (line: number): number => {
      sites.push(new Site(firstKey + sites.length, line));
      return this.probes.sites.push(sites[sites.length - 1]) - 1;
    };
    try {
      if (program === undefined) throw new RangeError();
      // A library has thousands of constants. Those that matter show themselves when they are compared.
      if (!file.includes('node_modules')) this.constants.addFrom(program);
      this.files.set(file, sites);
      return instrument(source, program, siteAt);
    } catch (error) {
      // An expression may be nested too deeply to walk.
      if (!(error instanceof RangeError)) throw error;
      this.notes.add(`${file} is too large, or has syntax that samebits cannot read`);
      return source;
    }
  }

  survey(reached: ReadonlySet<number>): Survey {
    const methods = [...this.files].map(([file, sites]) => ({
      name: '',
      file,
      sites: sites.filter(({ key }) => reached.has(key)).map(({ key, line }) => ({ key, line })),
    }));
    return {
      numbers: [...this.constants.numbers].sort(),
      texts: [...this.constants.texts].sort(),
      notes: [...this.notes],
      methods: methods.filter(({ sites }) => sites.length > 0),
    };
  }
}
