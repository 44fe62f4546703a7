import { existsSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';

/** What has to be typed to run this program again, which depends on what started it. */
export function launcherOf(name: string): string[] {
  const { npm_lifecycle_event: script, npm_config_user_agent: agent = '', PATH = '' } = process.env;
  const pnpm = /^pnpm\/(\S+)/.exec(agent);
  if (script === name && pnpm) return ['npx', `pnpm@${pnpm[1]}`, name];
  if (script === name || script === 'npx') return ['npx', name];
  const folder = PATH.split(delimiter).find((candidate) => existsSync(join(candidate, name)));
  // A package manager puts this folder on the path only while its script runs.
  if (folder?.endsWith(join('node_modules', '.bin'))) return ['npx', name];
  const file = process.argv[1];
  if (folder !== undefined || file === undefined) return [name];
  const near = relative('.', file);
  return ['node', /^(\.\.|-)/.test(near) ? file : near];
}
