import { parse, type AnyNode, type Options } from 'acorn';

const LENIENT: Options = {
  ecmaVersion: 'latest',
  locations: true,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/** A script or a module; undefined if it is neither. */
export function parseJavaScript(source: string): AnyNode | undefined {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      return parse(source, { ...LENIENT, sourceType });
    } catch {
      continue;
    }
  }
  return undefined;
}

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) for (const element of value as unknown[]) if (isNode(element)) children.push(element);
    if (isNode(value)) children.push(value);
  }
  return children;
}
