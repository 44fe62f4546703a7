import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { loadSchema } from '../../packages/sbe/dist/index.js';
import { CONFORMKIT, execute, PEERS, peer, race, upstream } from './measure.js';

/** @import { Row } from './measure.js' */

/** @param {number} level */
const entry = (level) => ({
  MDEntryPx: `${4500 + level}.250000000`,
  MDEntrySize: 10 * level,
  SecurityID: 118,
  RptSeq: 900_000 + level,
  NumberOfOrders: level,
  MDPriceLevel: level,
  MDUpdateAction: 'Change',
  MDEntryType: 'Bid',
});

const FIELDS = {
  TransactTime: 1_700_000_000_123_456_789n,
  MatchEventIndicator: ['LastQuoteMsg', 'EndOfEvent'],
  NoMDEntries: [1, 2, 3].map(entry),
  NoOrderIDEntries: [],
};

/** Our milliseconds for a million of each, and the arguments that give a peer the same message. */
async function measure() {
  const file = upstream('sbe-schemas/cme-mdp3-v9.xml');
  const schema = loadSchema(file);
  const bytes = schema.encode('MDIncrementalRefreshBook46', FIELDS);
  /** @param {() => { length: number }} step */
  const repeat = (step) => () => {
    for (let count = 0; count < 50_000; count++)
      if (step().length !== bytes.length) throw new Error('wrong length');
  };
  const times = await race(7, {
    encode: repeat(() => schema.encode('MDIncrementalRefreshBook46', FIELDS)),
    decode: repeat(() => schema.decode(bytes)),
  });
  return {
    encode: times.encode * 20,
    decode: times.decode * 20,
    args: ['--bench', file, Buffer.from(bytes).toString('hex')],
  };
}

/** @returns {Promise<Row[]>} */
export async function againstPython() {
  const python = peer('.installed/python/bin/python');
  const ours = await measure();
  const theirs = JSON.parse(execute(python, join(PEERS, 'sbe/python_sbe.py'), ...ours.args, '5000'));
  return /** @type {const} */ (['encode', 'decode']).map((op) => ({
    name: `${op} rate ÷ Python sbe`,
    ratio: (theirs[op] * 200) / ours[op],
    atLeast: 10,
    ours: ours[op],
    theirs: theirs[op] * 200,
  }));
}

/** @returns {Promise<Row[]>} */
export async function againstSbeTool() {
  const jars = peer('.installed/sbe-tool');
  const { decode: ours, args } = await measure();
  const theirs = Number(execute('java', '-cp', `${jars}:${jars}/*`, 'SbeToolDriver', ...args, '1000000'));
  return [
    { name: "decode rate ÷ sbe-tool's run-time decoder", ratio: theirs / ours, atLeast: 0.5, ours, theirs },
  ];
}

/** @param {string} driver */
function fuzz(driver) {
  // Only the generated Java has faults, and the time to shrink them is not that of running the cases.
  const options = ['--runs', '2000', '--seed', '1', '--shrink-time', '0.001', '--reporter', 'json'];
  const args = [CONFORMKIT, 'sbe', 'fuzz', '--driver', driver, ...options];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0 && status !== 1) throw new Error(`${driver} gave no verdict: ${stderr}`);
}

/** @returns {Promise<Row[]>} */
export async function generatedJava() {
  const jars = peer('.installed/sbe-tool');
  const serve = `'${process.execPath}' '${CONFORMKIT}' sbe serve --language java --sbe-tool '${jars}'`;
  // A driver that cannot compile at all would be quick.
  execute(process.execPath, CONFORMKIT, 'sbe', 'driver', '--language', 'java', '--sbe-tool', jars);
  const { ours, theirs } = await race(3, {
    ours: () => fuzz(serve),
    theirs: () => fuzz(`java -cp '${jars}:${jars}/*' SbeToolDriver`),
  });
  return [
    { name: '2,000 cases: generated Java ÷ run-time driver', ratio: ours / theirs, atMost: 5, ours, theirs },
  ];
}
