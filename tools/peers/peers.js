// Each peer: its kit, its toolchain, the options that pick it, and the files and programs that it needs.
const PYTHON = 'tools/peers/.installed/python/bin/python';

const npm = (name, file) => ({
  toolchain: 'npm',
  files: [`tools/peers/node_modules/${name}`],
  target: ['--module', `tools/peers/${file}`],
});
const python = (file) => ({
  toolchain: 'python',
  files: [PYTHON],
  target: ['--driver', `${PYTHON} tools/peers/${file}`],
});
const native = (toolchain, file) => ({
  toolchain,
  files: [`tools/peers/.installed/${file}`],
  target: ['--driver', `tools/peers/.installed/${file}`],
});
const journal = (program) => ({
  programs: ['python3', program],
  target: ['--driver', `python3 tools/peers/ledger/journal_driver.py ${program}`],
  runs: 300,
});

function java(name, driver) {
  const folder = `tools/peers/.installed/${name}`;
  return {
    toolchain: 'java',
    programs: ['java'],
    files: [`${folder}/${driver}.class`],
    target: ['--driver', `java -cp '${folder}:${folder}/*' ${driver}`],
  };
}

/** `runs` is the number of generated cases, where the default would take long. `track` is a checkout of exercism/javascript. */
export const peers = (track) => [
  { kit: 'purl', name: 'packageurl-js', ...npm('packageurl-js', 'purl/packageurl-js.mjs') },
  { kit: 'purl', name: 'purl', ...npm('purl', 'purl/purl.mjs') },
  { kit: 'purl', name: 'packageurl-python', ...python('purl/packageurl_python.py') },
  { kit: 'purl', name: 'packageurl-go', ...native('go', 'packageurl-go') },
  { kit: 'purl', name: 'packageurl-java', ...java('packageurl-java', 'PackageUrlDriver') },
  { kit: 'purl', name: 'packageurl-rust', ...native('rust', 'packageurl-rust/debug/driver') },
  {
    kit: 'cache-digest',
    name: 'cache-digest-immutable',
    ...npm('cache-digest-immutable', 'cache-digest/cache-digest-immutable.mjs'),
  },
  { kit: 'sbe', name: 'sbe-tool', ...java('sbe-tool', 'SbeToolDriver'), runs: 300 },
  { kit: 'sbe', name: 'python-sbe', ...python('sbe/python_sbe.py'), runs: 300 },
  { kit: 'ledger', name: 'beancount', ...python('ledger/beancount_driver.py'), runs: 300 },
  { kit: 'ledger', name: 'rustledger', ...npm('@rustledger/wasm', 'ledger/rustledger.mjs'), runs: 300 },
  { kit: 'ledger', name: 'ledger', ...journal('ledger') },
  { kit: 'ledger', name: 'hledger', ...journal('hledger') },
  {
    kit: 'exercism',
    name: 'javascript-track',
    lacks: track ? undefined : 'a checkout of exercism/javascript, given with --javascript-track',
    target: ['--driver', `node tools/peers/exercism/javascript.js '${track?.replaceAll("'", "'\\''")}'`],
  },
];
