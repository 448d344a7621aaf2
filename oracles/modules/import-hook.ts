// Node runs this in a thread of its own, for each ES module that it loads itself. See node-loaders.ts.
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rightlyDecoded } from './encoding.js';
import { moduleSource } from './module-source.js';

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  const format = String(loaded.format);
  if (!url.startsWith('file:') || !loaded.source || !/^(module|json)/.test(format)) return loaded;
  const file = fileURLToPath(url);
  const text = Buffer.from(loaded.source as string).toString();
  if (format === 'json') return { ...loaded, source: rightlyDecoded(file, text) };
  return { ...loaded, format: 'module', source: moduleSource(file, text) };
};
