/**
 * @typedef {object} Target
 * @property {string} kit
 * @property {string} driver Its path from tools/peers.
 * @property {string[]} ops Faults are made in the functions that these operations call.
 * @property {string[]} slowOps Run last, and only from our own suite.
 * @property {string[]} files Where faults are made, from site-packages.
 */

const BEANCOUNT = `loader
  parser/grammar parser/options parser/booking parser/booking_full parser/booking_method
  ops/pad ops/balance ops/validation
  core/interpolate core/inventory core/convert core/position core/amount core/account core/number`;

/** @type {Record<string, Target>} */
export const TARGETS = {
  beancount: {
    kit: 'ledger',
    driver: 'ledger/beancount_driver.py',
    ops: ['load'],
    slowOps: ['query'],
    files: BEANCOUNT.split(/\s+/).map((name) => `beancount/${name}.py`),
  },
  'packageurl-python': {
    kit: 'purl',
    driver: 'purl/packageurl_python.py',
    ops: ['parse', 'build', 'roundtrip'],
    slowOps: [],
    files: ['packageurl/__init__.py'],
  },
};
