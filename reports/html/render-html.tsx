import { renderToString } from 'preact-render-to-string';
import type { Run } from '../run.js';
import { renderTerminal } from '../terminal.js';

export async function renderHtml(run: Run, _dir: string, _since?: Run): Promise<string> {
  const body = renderToString(<pre>{renderTerminal(run)}</pre>);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="generator" content="samebits">${body}</html>`;
}
