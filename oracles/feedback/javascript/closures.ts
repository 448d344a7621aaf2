// The variables that a function has captured. JavaScript hides them, and V8's inspector shows them.
import { Session } from 'node:inspector';

const HANDOVER = '__samebitsHandover';

interface Remote {
  readonly objectId?: string;
  readonly description?: string;
  readonly value?: { readonly scriptId?: string };
}

interface Properties {
  readonly result: readonly { name: string; value?: Remote }[];
  readonly internalProperties?: readonly { name: string; value?: Remote }[];
}

export interface Closure {
  /** The same for all the functions of a file. */
  readonly script?: string;
  readonly variables: ReadonlyMap<string, unknown>;
}

export class Closures {
  private readonly session = new Session();

  constructor() {
    this.session.connect();
  }

  of(closure: object): Closure {
    const variables = new Map<string, unknown>();
    const handover = { closure, variables };
    Object.defineProperty(globalThis, HANDOVER, { value: handover, configurable: true });
    try {
      const { result } = this.post<{ result: Remote }>('Runtime.evaluate', { expression: `${HANDOVER}.closure` });
      const { internalProperties = [] } = this.propertiesOf(result);
      const internal = (name: string): Remote | undefined =>
        internalProperties.find((each) => each.name === name)?.value;
      const list = internal('[[Scopes]]');
      const scopes = list ? this.propertiesOf(list).result.flatMap(({ value }) => value ?? []) : [];
      for (const { objectId, description } of scopes.reverse()) {
        if (objectId === undefined || description === 'Global') continue;
        // The inspector shows a scope as its variables, but holds it as an object with those under `object`.
        const functionDeclaration = `function () {
          for (const name of Object.getOwnPropertyNames(this.object ?? {})) ${HANDOVER}.variables.set(name, this.object[name]);
        }`;
        this.post('Runtime.callFunctionOn', { objectId, functionDeclaration });
      }
      return { script: internal('[[FunctionLocation]]')?.value?.scriptId, variables };
    } finally {
      Reflect.deleteProperty(globalThis, HANDOVER);
    }
  }

  close(): void {
    this.session.disconnect();
  }

  private propertiesOf({ objectId }: Remote): Properties {
    return this.post('Runtime.getProperties', { objectId, ownProperties: true });
  }

  /** In its own thread the inspector answers at once. */
  private post<Result>(method: string, params: object): Result {
    let reply: { error: Error | null; result?: object } | undefined;
    this.session.post(method, params, (error, result) => (reply = { error, result }));
    if (reply?.result === undefined) throw reply?.error ?? new Error(`No reply to ${method}`);
    return reply.result as Result;
  }
}
