// The page's script: it unpacks the run and takes over the markup that was rendered with it.
import { hydrate } from 'preact';
import type { PageData } from './values/page-data.js';
import { Page } from './page/page.js';

async function unpack(base64: string): Promise<PageData> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  const text = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return (await new Response(text).json()) as PageData;
}

async function start(): Promise<void> {
  const data = await unpack(document.getElementById('data')?.textContent ?? '');
  hydrate(<Page data={data} />, document.getElementById('page') as HTMLElement);
  document.documentElement.classList.add('live');
}

void start();
