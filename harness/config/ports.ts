// Finds the function that stands for each Java member in a config's ports.
import { findOperation } from '../../engine/catalogue/index.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import type { AnyFunction, Dialect } from '../../oracles/functions/dialect.js';
import { LACKING } from '../../oracles/functions/sequence-runner.js';
import { isUserMethod, type Member } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import { simpleName } from '../../values/model/invocation.js';
import type { CheckedConfig, Pairing } from './load-config.js';
import { classPairingOf, pairingOf } from './signature.js';

type Holder = Record<string, unknown>;

/** Of an object's own functions, only a call on an object can tell. */
export type Presence = 'present' | 'lacking' | 'unsure';

/** What every object or every function has from JavaScript itself. */
const INHERITED = new Set(['toString', 'toLocaleString', 'valueOf', 'apply', 'bind', 'call']);

const sourceOf = (value: unknown): string => Function.prototype.toString.call(value);

function functionIn(holder: unknown, name: string): AnyFunction | undefined {
  const found = (holder as Holder | undefined)?.[name];
  if (typeof found !== 'function') return undefined;
  return INHERITED.has(name) && found.name === name && sourceOf(found).includes('[native code]')
    ? undefined
    : (found as AnyFunction);
}

function descriptorIn(object: unknown, name: string): PropertyDescriptor | undefined {
  if (Object(object) !== object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorIn(Object.getPrototypeOf(object), name);
}

/** The port itself if it is a class; else the class of Java's name that it exports. */
function classIn(port: object, { className }: Member): AnyFunction | undefined {
  return typeof port === 'function' ? (port as AnyFunction) : functionIn(port, simpleName(className));
}

function constructorOf(port: object, member: Member): AnyFunction | undefined {
  const factory = functionIn(port, 'new');
  const made = classIn(port, member);
  if (factory) return (...args) => factory.apply(port, args);
  return made?.prototype ? (...args) => Reflect.construct(made, args) : made;
}

function staticOf(port: object, member: Member): AnyFunction | undefined {
  const { name, form } = member;
  for (const holder of [port, classIn(port, member)] as (Holder | undefined)[]) {
    if (form === 'constant' && holder?.[name] !== undefined) return () => holder[name];
    const found = functionIn(holder, name);
    if (found) return found.bind(holder);
  }
  return undefined;
}

/** Java's `getTotal()` is often ported as `total()` or `get total()`. Plain data of that name may be private, and differ. */
function nameIn(port: object, member: Member): string {
  const { name, form, params } = member;
  const prototype = classIn(port, member)?.prototype;
  const short = name.replace(/^get(\p{Lu})/u, (_, first: string) => first.toLowerCase());
  const isGetter = form === 'instance' && params.length === 1;
  if (!isGetter || descriptorIn(prototype, name) || functionIn(port, name) || short in Object.prototype) return name;
  const found = descriptorIn(prototype, short);
  return found?.get || found?.value?.length === 0 ? short : name;
}

/** The object's own method or property; else, in a module, a function that takes the object first. */
function instanceOf(port: object, member: Member): AnyFunction {
  const { params, isProperty } = member;
  const name = nameIn(port, member);
  const inModule = typeof port === 'function' ? undefined : functionIn(port, name);
  const isReadable = (object: unknown): boolean => {
    const descriptor = params.length === 1 ? descriptorIn(object, name) : undefined;
    return descriptor !== undefined && (descriptor.get !== undefined || isProperty === true);
  };
  return (object, ...args) => {
    // An accessor may do work, so it is read only once.
    if (isReadable(object) && typeof descriptorIn(object, name)?.value !== 'function') return (object as Holder)[name];
    const method = Object(object) === object ? functionIn(object, name) : undefined;
    if (method && !(inModule && Array.isArray(object))) return method.apply(object, args);
    if (inModule) return inModule.call(port, object, ...args);
    throw LACKING;
  };
}

function portOf(config: CheckedConfig, member: Member): AnyFunction | undefined {
  const own = pairingOf(config, member)?.port as AnyFunction | undefined;
  const port = classPairingOf(config, member)?.port;
  if (own || port === undefined) return own;
  if (member.form === 'constructor') return constructorOf(port, member);
  return member.form === 'static' || member.form === 'constant' ? staticOf(port, member) : instanceOf(port, member);
}

export function presenceIn(config: CheckedConfig, member: Member): Presence {
  if (config.offered) return config.offered.has(member.id) ? 'present' : 'lacking';
  const port = classPairingOf(config, member)?.port;
  // With no port, the target is something else, or there is none.
  if (port === undefined || pairingOf(config, member)?.port) return 'present';
  if (member.form !== 'instance' && member.form !== 'field') return portOf(config, member) ? 'present' : 'lacking';
  const name = nameIn(port, member);
  const made = classIn(port, member);
  if (descriptorIn(made?.prototype, name)?.get || functionIn(made?.prototype, name)) return 'present';
  return typeof port !== 'function' && functionIn(port, name) ? 'present' : 'unsure';
}

/** A `jvm:` or `cmd:` target needs none. */
export function requirePorts({ methods, classes, place }: CheckedConfig): void {
  const name = methods.find(({ port }) => !port)?.signature ?? classes.find(({ port }) => !port)?.name;
  if (name === undefined) return;
  throw new UserError(
    `${place}: ${name} has no port. Give it one, or compare two JVMs with --target jvm:HOME, or name a program with --target cmd:COMMAND.`,
  );
}

/** The config with every port replaced. */
export function mapPorts(config: CheckedConfig, change: <Port>(port: Port) => Port): CheckedConfig {
  const changed = <Entry extends { port?: unknown }>(entry: Entry): Entry => ({
    ...entry,
    port: entry.port && change(entry.port),
  });
  const each = (methods: readonly Pairing[]): Pairing[] => methods.map(changed);
  const classes = config.classes.map((entry) => ({ ...changed(entry), methods: each(entry.methods) }));
  return { ...config, methods: each(config.methods), classes };
}

export function withoutPorts(config: CheckedConfig): CheckedConfig {
  return mapPorts(config, () => undefined as never);
}

/** A test runner's sandbox has globals of its own, which its functions lead to. */
function realmOf({ methods, classes }: CheckedConfig): Dialect['realm'] {
  const ports = [...methods, ...classes].flatMap(({ port }) => [
    port,
    ...(typeof port === 'object' ? Object.values(port) : []),
  ]);
  try {
    return (ports.find((port) => typeof port === 'function') as AnyFunction).constructor.constructor(
      'return globalThis',
    )();
  } catch {
    return undefined;
  }
}

/** The ports of the operations that samebits knows by id. */
export function cataloguePorts({ methods }: CheckedConfig): Record<string, Pairing['port']> {
  return Object.fromEntries(
    methods.filter(({ signature }) => findOperation(signature)).map(({ signature, port }) => [signature, port]),
  );
}

export function configDialect(config: CheckedConfig): Dialect {
  const dialect = adapterDialect(cataloguePorts(config));
  return {
    ...dialect,
    realm: realmOf(config),
    functionOf: (operation) =>
      isUserMethod(operation) ? portOf(config, operation.member) : dialect.functionOf(operation),
  };
}
