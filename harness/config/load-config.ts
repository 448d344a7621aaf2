// A config, with all that can be checked without its Java.
import path from 'node:path';
import { describeValue } from '../../engine/core/arguments.js';
import { loadDefaultExport } from '../../oracles/modules/load-module.js';
import { checkKeys } from '../../support/check-keys.js';
import { UserError } from '../../support/user-error.js';
import { isArbitrary } from '../generate/domains/arbitrary.js';
import type { ClassSettings, Config, MethodSettings, Tolerance } from './config.js';

export interface Pairing extends MethodSettings {
  /** In a class, without the class's name. */
  readonly signature: string;
  readonly isLeftOut?: boolean;
}

export interface ClassPairing extends Omit<ClassSettings, 'methods'> {
  readonly name: string;
  readonly methods: readonly Pairing[];
}

export interface CheckedConfig {
  readonly name: string;
  readonly classpath: readonly string[];
  /** What the classpath is relative to. */
  readonly folder: string;
  /** To begin an error with. */
  readonly place: string;
  readonly methods: readonly Pairing[];
  readonly classes: readonly ClassPairing[];
  readonly types: Readonly<Record<string, unknown>>;
  readonly longsAreNumbers: boolean;
  /** The ids that a target lists, where it stands in for the ports. */
  readonly offered?: ReadonlySet<string>;
}

export const METHOD_SETTINGS = ['inputs', 'args', 'examples', 'tolerance', 'equal'] as const;
const CLASS_SETTINGS = ['port', 'methods', 'tolerance'];

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (value === undefined || (isObject(value) && !Array.isArray(value))) return Object.entries(value ?? {});
  throw new UserError(`${place} must be an object, with an entry for each name.`);
}

function checkTolerance(tolerance: unknown, place: string): void {
  const limits = entriesOf(tolerance, `${place}: tolerance`);
  checkKeys(
    (tolerance as Tolerance | undefined) ?? {},
    ['ulps', 'relative', 'absolute', 'ignoreScale'],
    `${place}, tolerance`,
  );
  for (const [name, limit] of limits.filter(([, value]) => value !== undefined)) {
    if (name === 'ignoreScale' ? typeof limit === 'boolean' : typeof limit === 'number' && limit >= 0) continue;
    const expected = name === 'ignoreScale' ? 'true or false' : 'a number from 0 up';
    throw new UserError(`${place}: the tolerance's ${name} is ${describeValue(limit)}, not ${expected}.`);
  }
}

function checkPairing(signature: string, entry: unknown, place: string): Pairing {
  const settings = (isObject(entry) ? entry : { port: entry }) as MethodSettings;
  checkKeys(settings, ['port', ...METHOD_SETTINGS], `${place}, ${signature}`);
  const { port, inputs = [], args, examples = [], tolerance, equal } = settings;
  const refuse = (complaint: string): never => {
    throw new UserError(`${place}: ${complaint}.`);
  };
  if ('port' in settings && typeof port !== 'function')
    refuse(`the port of ${signature} is ${describeValue(port)}, not a function`);
  if (!Array.isArray(inputs)) refuse(`the inputs of ${signature} must be an array, with an entry for each parameter`);
  if (args !== undefined && !isArbitrary(args))
    refuse(`the args of ${signature} must be a fast-check arbitrary, such as fc.tuple(…)`);
  if (args !== undefined && inputs.length > 0) refuse(`${signature} has both inputs and args. Give one of them`);
  if (!Array.isArray(examples)) refuse(`the examples of ${signature} must be an array of argument lists`);
  if (equal !== undefined && typeof equal !== 'function')
    refuse(`equal of ${signature} is ${describeValue(equal)}, not a function`);
  checkTolerance(tolerance, `${place}, ${signature}`);
  return { ...settings, signature };
}

/** A module has functions of its own; settings have none but the port. */
function isSettings(entry: unknown): boolean {
  if (!isObject(entry) || Object.getPrototypeOf(Object.getPrototypeOf(entry) ?? Object.prototype) !== null)
    return false;
  return Object.entries(entry).every(([key, value]) => key === 'port' || typeof value !== 'function');
}

function checkClass(name: string, entry: unknown, place: string): ClassPairing {
  const settings = (isSettings(entry) ? entry : { port: entry }) as ClassSettings;
  const own = `${place}, ${name}`;
  checkKeys(settings, CLASS_SETTINGS, own);
  if ('port' in settings && Object(settings.port) !== settings.port) {
    throw new UserError(
      `${place}: the port of ${name} is ${describeValue(settings.port)}, not a class or an object of functions.`,
    );
  }
  checkTolerance(settings.tolerance, own);
  const methods = entriesOf(settings.methods, `${own}: methods`).map(([signature, method]) =>
    method === false ? { signature, isLeftOut: true } : checkPairing(signature, method, own),
  );
  return { ...settings, name: name.trim(), methods };
}

export function checkConfig(value: unknown, folder: string, place: string): CheckedConfig {
  const config = Object(value) as Config;
  const { name = 'port', classpath = [], long = 'bigint' } = config;
  if (typeof value === 'object') checkKeys(config, ['name', 'classpath', 'classes', 'methods', 'types', 'long'], place);
  const methods = entriesOf(config.methods ?? undefined, `${place}: methods`).map(([signature, entry]) =>
    checkPairing(signature, entry, place),
  );
  const classes = entriesOf(config.classes, `${place}: classes`).map(([className, entry]) =>
    checkClass(className, entry, place),
  );
  if (methods.length + classes.length === 0) {
    throw new UserError(
      `${place} has no methods or classes. Its default export must be { classpath, classes } or { classpath, methods }.`,
    );
  }
  const entries = [classpath].flat();
  if (entries.some((entry) => typeof entry !== 'string')) {
    throw new UserError(`${place}: classpath must be an array of paths.`);
  }
  if (long !== 'bigint' && long !== 'number')
    throw new UserError(`${place}: long is 'bigint' or 'number', not ${describeValue(long)}.`);
  const types = Object.fromEntries(entriesOf(config.types, `${place}: types`));
  return {
    name: String(name),
    classpath: entries,
    folder,
    place,
    methods,
    classes,
    types,
    longsAreNumbers: long === 'number',
  };
}

export async function loadConfig(file: string): Promise<CheckedConfig> {
  return checkConfig(await loadDefaultExport(file, 'config'), path.dirname(file), file);
}
