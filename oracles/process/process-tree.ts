// Ends a child together with all that it started. A POSIX child leads a process group for that, and Windows is asked
// for its descendants.
import { execa, execaSync } from 'execa';

export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** @param id A process id, negated for the whole tree of which it is the root. */
export function killChild(id: number): void {
  try {
    if (id > 0 || HAS_PROCESS_GROUPS) process.kill(id, 'SIGKILL');
    else execaSync('taskkill', ['/pid', String(-id), '/t', '/f'], { stdio: 'ignore' });
  } catch {
    // It has already gone.
  }
}

/** A program that waits for the end of its input, and then ends the tree. */
function watcherOf(root: number): [string, string[]] {
  if (HAS_PROCESS_GROUPS) return ['/bin/sh', ['-c', `read line; kill -s KILL -- -${root}`]];
  // Windows has ended the root with us by then, but its children still name it as their parent.
  const script = `Get-CimInstance Win32_Process -Filter 'ParentProcessId=${root}' | % { taskkill /pid $_.ProcessId /t /f }`;
  const call = `child_process.spawnSync('powershell', ['-NoProfile', '-Command', process.argv[1]], { windowsHide: true })`;
  return [process.execPath, ['-e', `process.stdin.on('close', () => ${call}).resume()`, script]];
}

/**
 * Has the tree ended if this thread ends first, even by SIGKILL, which closes the watcher's input like any other end.
 * @returns What to call once the tree is gone.
 */
export function endTreeWithThisThread(root: number): () => void {
  const watcher = execa(...watcherOf(root), { stdio: ['pipe', 'ignore', 'ignore'], detached: true, reject: false });
  watcher.unref();
  return () => void watcher.kill('SIGKILL');
}
