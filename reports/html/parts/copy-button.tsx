import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const CONFIRMATION_MS = 1500;

/** For a page served over plain HTTP, as CI servers often do, where there is no clipboard API. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return isCopied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

export function CopyButton({ label, text }: { label: string; text: () => string }): JSX.Element {
  const [confirmation, setConfirmation] = useState<string>();
  const onClick = async (): Promise<void> => {
    setConfirmation((await copy(text())) ? '✓ Copied' : 'Not allowed to copy');
    setTimeout(() => setConfirmation(undefined), CONFIRMATION_MS);
  };
  return (
    <button type="button" class="copy scripted" aria-live="polite" onClick={onClick}>
      {confirmation ?? label}
    </button>
  );
}
