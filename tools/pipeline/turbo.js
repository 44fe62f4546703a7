import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/**
 * Runs turbo tasks, with no telemetry, and gives the exit code.
 * @param {string[]} args
 */
export function turbo(args) {
  const program = createRequire(import.meta.url).resolve('turbo/bin/turbo');
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_MESSAGE_DISABLED: '1' };
  return spawnSync(process.execPath, [program, 'run', ...args], { stdio: 'inherit', env }).status ?? 1;
}
