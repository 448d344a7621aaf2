// Node runs this in its loaders' thread. It sends each ES module to the main thread, which keeps the sites, for its probes.
import type { InitializeHook, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';

let main: MessagePort;
/** Replies come in the order of the requests. */
const waiting: ((source: string) => void)[] = [];

export const initialize: InitializeHook<MessagePort> = (port) => {
  main = port.on('message', (source: string) => waiting.shift()?.(source));
};

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  if (!url.startsWith('file:') || !loaded.source || loaded.format !== 'module') return loaded;
  main.postMessage([Buffer.from(loaded.source as string).toString(), fileURLToPath(url)]);
  return { ...loaded, source: await new Promise<string>((resolve) => waiting.push(resolve)) };
};
