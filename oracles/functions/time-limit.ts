// Limits on the time of a call and of a promise.
import vm from 'node:vm';

const sandbox = vm.createContext({ work: undefined });
const callWork = new vm.Script('work()');

/** Cuts the work short, even in an endless loop. Each use starts a thread. */
export function finishesWithin(limitMs: number, work: () => void): boolean {
  sandbox.work = work;
  try {
    callWork.runInContext(sandbox, { timeout: Math.ceil(limitMs) });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

/** Undefined if the promise, which must not reject, is not fulfilled in time. */
export function fulfilledWithin<T>(limitMs: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    // Timers run before input is read, so an answer that has already arrived gets one more turn.
    const timer = setTimeout(() => setImmediate(() => resolve(undefined)), limitMs);
    void promise.then((value) => {
      clearTimeout(timer);
      resolve(value);
    });
  });
}

/** Whether this process got so little of the processor that a busy machine may be what made it slow. */
export function wasStarved(since: NodeJS.CpuUsage, waitedMs: number): boolean {
  const { user, system } = process.cpuUsage(since);
  return (user + system) / 1000 < waitedMs / 3;
}
