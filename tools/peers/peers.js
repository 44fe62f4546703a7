/**
 * How to run a peer, and what must be there first.
 * @typedef {object} Setup
 * @property {string[]} target The conformkit options that select it.
 * @property {'npm' | 'python' | 'java' | 'go' | 'rust'} [toolchain] What install.js installs it with.
 * @property {string[]} [files] What installing it creates.
 * @property {string[]} [programs] Programs that it needs on the PATH.
 * @property {string} [lacks] Something else that it needs and was not given.
 * @property {number} [runs] The number of generated cases, where the default would take long.
 */
/** @typedef {Setup & { kit: string, name: string }} Peer */

const PYTHON = 'tools/peers/.installed/python/bin/python';

/**
 * @param {string} name
 * @param {string} file
 * @returns {Setup}
 */
const npm = (name, file) => ({
  toolchain: 'npm',
  files: [`tools/peers/node_modules/${name}`],
  target: ['--module', `tools/peers/${file}`],
});
/**
 * @param {string} file
 * @returns {Setup}
 */
const python = (file) => ({
  toolchain: 'python',
  files: [PYTHON],
  target: ['--driver', `${PYTHON} tools/peers/${file}`],
});
/**
 * @param {'go' | 'rust'} toolchain
 * @param {string} file
 * @returns {Setup}
 */
const native = (toolchain, file) => ({
  toolchain,
  files: [`tools/peers/.installed/${file}`],
  target: ['--driver', `tools/peers/.installed/${file}`],
});
/**
 * @param {string} program
 * @param {string} [driver]
 * @returns {Setup}
 */
const journal = (program, driver = `journal_driver.py ${program}`) => ({
  programs: ['python3', program],
  target: ['--driver', `python3 tools/peers/ledger/${driver}`],
  runs: 300,
});

/**
 * @param {string} name
 * @param {string} driver
 * @returns {Setup}
 */
function java(name, driver) {
  const folder = `tools/peers/.installed/${name}`;
  return {
    toolchain: 'java',
    programs: ['java'],
    files: [`${folder}/${driver}.class`],
    target: ['--driver', `java -cp '${folder}:${folder}/*' ${driver}`],
  };
}

/**
 * @param {string} language
 * @param {string} compiler
 * @returns {Setup}
 */
function generatedBySbeTool(language, compiler) {
  const jars = 'tools/peers/.installed/sbe-tool';
  const serve = 'node packages/conformkit/bin/conformkit.js sbe serve';
  return {
    toolchain: 'java',
    programs: ['java', compiler],
    files: [jars],
    target: ['--driver', `${serve} --language ${language} --sbe-tool ${jars}`],
  };
}

/**
 * @param {string} language
 * @param {string} driver
 * @param {string | undefined} checkout
 * @returns {Peer}
 */
const exercismTrack = (language, driver, checkout) => ({
  kit: 'exercism',
  name: `${language}-track`,
  lacks: checkout ? undefined : `a checkout of exercism/${language}, given with --${language}-track`,
  target: ['--driver', `${driver} '${checkout?.replaceAll("'", "'\\''")}'`],
});

/**
 * Every peer.
 * @param {{ javascript?: string, python?: string }} [checkouts] The paths of checkouts of Exercism's tracks.
 * @returns {Peer[]}
 */
export const peers = (checkouts = {}) => [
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
  { kit: 'sbe', name: 'sbe-tool-java', ...generatedBySbeTool('java', 'javac'), runs: 100 },
  { kit: 'sbe', name: 'sbe-tool-go', ...generatedBySbeTool('go', 'go'), runs: 100 },
  { kit: 'sbe', name: 'sbe-tool-rust', ...generatedBySbeTool('rust', 'rustc'), runs: 100 },
  {
    kit: 'sbe',
    name: 'sbe-gen',
    toolchain: 'rust',
    programs: ['rustc'],
    files: ['bin/sbe_gen', 'debug/libruntime.rlib'].map((file) => `tools/peers/.installed/sbe-gen/${file}`),
    target: ['--driver', 'node tools/peers/sbe/sbe-gen/driver.js'],
    runs: 100,
  },
  { kit: 'sbe', name: 'python-sbe', ...python('sbe/python_sbe.py'), runs: 300 },
  { kit: 'ledger', name: 'beancount', ...python('ledger/beancount_driver.py'), runs: 300 },
  { kit: 'ledger', name: 'rustledger', ...npm('@rustledger/wasm', 'ledger/rustledger.mjs'), runs: 300 },
  { kit: 'ledger', name: 'ledger', ...journal('ledger') },
  { kit: 'ledger', name: 'hledger', ...journal('hledger') },
  {
    kit: 'ledger',
    name: 'ledger2beancount',
    ...journal('ledger2beancount', 'ledger2beancount_driver.py'),
    runs: 100,
  },
  { kit: 'ledger', name: 'beancount2ledger', ...python('ledger/beancount2ledger_driver.py'), runs: 100 },
  { kit: 'ledger', name: 'ledger-print', ...journal('ledger', 'journal_driver.py ledger print'), runs: 100 },
  {
    kit: 'ledger',
    name: 'hledger-print',
    ...journal('hledger', 'journal_driver.py hledger print'),
    runs: 100,
  },
  exercismTrack('javascript', 'node tools/peers/exercism/javascript.js', checkouts.javascript),
  {
    ...exercismTrack('python', 'python3 tools/peers/exercism/python.py', checkouts.python),
    programs: ['python3'],
  },
];
