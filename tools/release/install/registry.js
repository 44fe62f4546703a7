// A throw-away registry on loopback, and an environment in which a publisher knows of no other.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { run } from './processes.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Starts the verdaccio that is installed in `folder`, and gives its address.
 * @param {string} folder
 */
export async function startRegistry(folder) {
  const url = `http://127.0.0.1:${await freePort()}/`;
  const open = { access: '$all', publish: '$all' };
  const config = {
    storage: './storage',
    listen: url,
    auth: { htpasswd: { file: './htpasswd' } },
    uplinks: {},
    packages: { '@conformkit/*': open, conformkit: open },
    max_body_size: '100mb',
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  writeFileSync(join(folder, 'verdaccio.yaml'), JSON.stringify(config));
  /** @type {Error | undefined} */
  let failure;
  run(folder, ['node_modules/.bin/verdaccio', '--config', 'verdaccio.yaml']).catch((error) => {
    failure = error;
  });
  for (let attempt = 0; attempt < 300 && !failure; attempt++) {
    if ((await fetch(`${url}-/ping`).catch(() => undefined))?.ok) return url;
    await sleep(200);
  }
  throw failure ?? new Error('verdaccio did not answer');
}

/**
 * An environment that has none of the user's settings or tokens, and whose only registry is `url`.
 * @param {string} folder
 * @param {string} url
 */
export function publishingEnvironment(folder, url) {
  const user = join(folder, 'user.npmrc');
  const global = join(folder, 'global.npmrc');
  const token = `${url.replace('http:', '')}:_authToken=throw-away`;
  writeFileSync(user, `registry=${url}\n@conformkit:registry=${url}\n${token}\nupdate-notifier=false\n`);
  writeFileSync(global, '');
  return {
    PATH: process.env.PATH,
    HOME: folder,
    CI: 'true',
    npm_config_registry: url,
    npm_config_userconfig: user,
    npm_config_globalconfig: global,
  };
}
