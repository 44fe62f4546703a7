import { expect, test } from 'vitest';
import { checkLots, sameLots } from '../src/judging/lots.ts';

const cost = (number, currency = 'USD') => ({ cost: { number, currency } });
const lot = (changes) => ({ units: '10', commodity: 'OAK', ...cost('5.00'), date: '2020-01-01', ...changes });
const held = (...changes) => ({ 'Assets:Fund': changes.map(lot) });

test.each([
  ['other spellings', held({ units: 10, ...cost('5'), label: null }), 'met'],
  ['a lot in parts', held({ units: '12.5' }, { units: '-2.5' }), 'met'],
  ['empty lots and accounts', { ...held({ units: '0', label: 'x' }, {}), 'Assets:Jar': [] }, 'met'],
  ['no date', held({ date: undefined }), 'unreported'],
  ['no date and other units', held({ date: undefined, units: '9' }), 'unmet'],
  ['another date', held({ date: '2020-01-02' }), 'unmet'],
  ['another cost', held(cost('5.01')), 'unmet'],
  ['another currency', held(cost('5', 'EUR')), 'unmet'],
  ['another commodity', held({ commodity: 'ELM' }), 'unmet'],
  ['a label', held({ label: 'x' }), 'unmet'],
  ['another account', { 'Assets:Jar': [lot()] }, 'unmet'],
  ['the lot twice', held({}, {}), 'unmet'],
  ['units that are no number', held({}, { units: 'NaN' }), 'unmet'],
  ['no lots', {}, 'unmet'],
])('%s', (_, lots, kind) => {
  expect(checkLots(held({}), { lots }).kind).toBe(kind);
  expect(sameLots(lots, held({}))).toBe(kind !== 'unmet');
});

test('order means nothing', () => {
  expect(sameLots(held({}, { label: 'x' }), held({ label: 'x' }, {}))).toBe(true);
});

test('an output without lots does not pass a case that expects none', () => {
  expect(checkLots({}, {}).kind).toBe('unreported');
});
