// A test runner has loaded the port before samebits sees it, so its source cannot be given probes as it loads. A twin
// is built from the function's text instead, with twins of the functions that it calls. It only guides the search:
// the port itself gives every answer, so a twin that is unfaithful costs guidance and nothing else.
import { types } from 'node:util';
import type { Closure, Closures } from './closures.js';
import type { InstrumentedCode } from './instrumented-code.js';
import { PROBES } from './probes.js';

type Callable = (...args: unknown[]) => unknown;

const MOST_FUNCTIONS = 400;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

const sourceOf = (value: object): string => Function.prototype.toString.call(value);

function isClass(value: Callable): boolean {
  return sourceOf(value).startsWith('class') || Reflect.ownKeys(value.prototype ?? {}).length > 1;
}

const isPlain = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

export class Twins {
  private readonly twins = new Map<unknown, unknown>();
  /** What is to be done once a twin that is being built exists. */
  private readonly waiting = new Map<unknown, ((twin: unknown) => void)[]>();
  private readonly copies = new Map<object, object>();
  private readonly ownScripts = new Set<string | undefined>();

  constructor(
    private readonly code: InstrumentedCode,
    private readonly closures: Closures,
  ) {}

  ofPort<Port>(port: Port): Port {
    if (typeof port === 'function') this.ownScripts.add(this.closures.of(port).script);
    return this.of(port, undefined) as Port;
  }

  /** @param wanted The words of the code that holds the value. A module's other functions need no twins. */
  private of(value: unknown, wanted: ReadonlySet<string> | undefined): unknown {
    if (Object(value) !== value || types.isProxy(value)) return value;
    if (typeof value === 'object') return this.ofData(value as object, wanted);
    if (this.twins.has(value) || this.twins.size >= MOST_FUNCTIONS) return this.twins.get(value) ?? value;
    this.twins.set(value, value);
    this.waiting.set(value, []);
    try {
      this.twins.set(value, this.build(value as Callable));
    } catch {
      // It is native, or needs something that only its own module has, such as `import.meta`.
    }
    for (const patch of this.waiting.get(value) ?? []) patch(this.twins.get(value));
    this.waiting.delete(value);
    return this.twins.get(value);
  }

  /** A twin gets copies of tables, so that it cannot write in the port's own. */
  private ofData(value: object, wanted: ReadonlySet<string> | undefined): unknown {
    const known = this.copies.get(value);
    if (known) return isPlain(value) ? this.filled(known, value, wanted) : known;
    if (isPlain(value))
      return this.filled(this.copies.set(value, Object.create(value) as object).get(value) as object, value, wanted);
    this.copies.set(value, value);
    const each = (item: unknown): unknown => this.of(item, undefined);
    if (types.isMap(value)) this.copies.set(value, new Map([...value].map(([key, item]) => [key, each(item)])));
    else if (types.isSet(value)) this.copies.set(value, new Set(value));
    else if (Array.isArray(value)) this.copies.set(value, value.map(each));
    else if (types.isTypedArray(value)) this.copies.set(value, value.slice());
    return this.copies.get(value);
  }

  private filled(copy: object, original: object, wanted: ReadonlySet<string> | undefined): object {
    const names = Object.keys(original);
    const isModule = '__esModule' in original || Symbol.toStringTag in original;
    for (const name of names) {
      if (Object.hasOwn(copy, name) || (isModule && wanted?.has(name) === false)) continue;
      Object.defineProperty(copy, name, {
        value: Reflect.get(original, name),
        enumerable: true,
        writable: true,
        configurable: true,
      });
      Reflect.set(copy, name, this.of(Reflect.get(copy, name), wanted));
    }
    return copy;
  }

  private build(original: Callable): unknown {
    const closure = this.closures.of(original);
    // Another file's class may have instances that come from outside, and a twin would not know them for its own.
    if (isClass(original) && !this.ownScripts.has(closure.script)) return original;
    const twin = this.compile(sourceOf(original), closure);
    for (const [from, to] of [[original, twin], ...(isClass(original) ? [[original.prototype, twin.prototype]] : [])]) {
      for (const name of Object.getOwnPropertyNames(from).filter((each) => !Object.hasOwn(to, each))) {
        if (name !== 'arguments' && name !== 'caller' && name !== 'prototype')
          to[name] = this.of(from[name], undefined);
      }
    }
    return twin;
  }

  private compile(source: string, { variables }: Closure): Callable {
    const words = new Set(source.match(WORD));
    const names = [...variables.keys()].filter((name) => words.has(name) && name !== 'arguments');
    const isMethod = !/^(class\b|(async\s*)?(function\b|\(|[^\s(]+\s*=>))/.test(source);
    const expression = isMethod ? `Object.values({${source}})[0]` : `(${source})`;
    const probed = this.code.add(expression, `function ${this.twins.size}`);
    const setters = names.map((name) => `(${PROBES}Value) => ${name} = ${PROBES}Value`);
    const body = `'use strict'; return [[${setters.join()}], () => ${probed}]`;
    const [set, make] = new Function(PROBES, ...names, body)(this.code.probes) as [Callable[], () => Callable];
    names.forEach((name, index) => {
      set[index](this.of(variables.get(name), words));
      this.waiting.get(variables.get(name))?.push(set[index]);
    });
    return make();
  }
}
