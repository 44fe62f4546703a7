// Importing one of Node's own modules reads every export, and some of those load further modules: the import of
// `node:crypto` loads WebCrypto. So a bundle requires them instead, and reads only the names that it uses.
import { createRequire } from 'node:module';
import { relative } from 'node:path';

const require = createRequire(import.meta.url);

/** These are slow to load and most runs never call them, so they load at the first call. */
const ON_FIRST_CALL = new Set(['node:child_process', 'node:timers/promises']);

export const PREAMBLE = `import { createRequire as createNodeRequire } from "node:module";
const nodeRequire = process.getBuiltinModule ?? createNodeRequire(import.meta.url);
const nodeExport = (id, name) => nodeRequire(id)[name];`;

/** @param {string} id */
function asModule(id) {
  const loaded = `nodeRequire("${id}")`;
  const exports = Object.keys(require(id)).map((name) =>
    ON_FIRST_CALL.has(id) && /^[a-z]/.test(name)
      ? `export const ${name} = (...args) => ${loaded}.${name}(...args);`
      : `export const ${name} = /* @__PURE__ */ nodeExport("${id}", "${name}");`,
  );
  return [...exports, `export default /* @__PURE__ */ ${loaded};`].join('\n');
}

/** @param {string} id */
function asCommonJs(id) {
  const loaded = `nodeRequire("${id}")`;
  if (ON_FIRST_CALL.has(id)) return `module.exports = new Proxy({}, { get: (_, name) => ${loaded}[name] });`;
  return `module.exports = ${loaded};`;
}

/**
 * Completes a file that was built with the plugin below. One that uses none of Node's modules stays as it is.
 * @param {string} code
 */
export function withPreamble(code) {
  return /\bnode(Require|Export)\(/.test(code) ? `${PREAMBLE}\n${code}` : code;
}

/** @type {import('esbuild').Plugin} */
export const requireBuiltIns = {
  name: 'require-built-ins',
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path, kind, importer }) => {
      if (kind === 'dynamic-import') return undefined;
      // Each importer gets its own copy, since a shared one could become a chunk: one more file to load.
      const suffix = `?${relative('.', importer)}`;
      return { path, suffix, namespace: 'built-in', pluginData: kind };
    });
    build.onLoad({ filter: /./, namespace: 'built-in' }, ({ path, pluginData: kind }) => ({
      contents: kind === 'require-call' ? asCommonJs(path) : asModule(path),
    }));
  },
};
