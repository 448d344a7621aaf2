/**
 * A variable of the environment, unless it is empty. Windows spells `PATH` as `Path`, and only the main thread's
 * `process.env` overlooks that.
 */
export function environmentVariable(name: Uppercase<string>): string | undefined {
  const spelt = name in process.env ? name : Object.keys(process.env).find((key) => key.toUpperCase() === name);
  return process.env[spelt ?? name] || undefined;
}
