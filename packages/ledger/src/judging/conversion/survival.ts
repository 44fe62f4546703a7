import type { Dialect } from '../../domain/dialects.js';
import { Amount, Totals } from '../../reference/amount.js';
import { Decimal } from '../../reference/decimal.js';
import type { PostingKind } from '../../reference/journal/entries.js';
import { additionsIn, LOSS_KINDS, type Loss, lossIn } from './losses.js';
import type { Movement, Movements } from './movements.js';
import { accountLikeness, codeOf, commodityLikeness } from './names.js';
import { pairNames } from './pairing.js';

type CommodityOf = (converted: string) => string | undefined;

const SECONDS = new Map([
  ['h', new Decimal(3600n, 0)],
  ['m', new Decimal(60n, 0)],
  ['s', new Decimal(1n, 0)],
]);

function groupedBy(movements: Movement[], nameOf: (movement: Movement) => string): Map<string, Movement[]> {
  const groups = new Map<string, Movement[]>();
  for (const movement of movements) {
    const name = nameOf(movement);
    if (!groups.get(name)?.push(movement)) groups.set(name, [movement]);
  }
  return groups;
}

const byAccount = (movements: Movement[]) => groupedBy(movements, ({ account }) => account);
const byCommodity = (movements: Movement[]) => groupedBy(movements, ({ units }) => units.currency);

function lossesBetween(source: Movements, converted: Movements, to: Dialect): Loss[] {
  const likeness = accountLikeness([...byAccount(source.list).keys()], to);
  const compare = (before: Movement[], after: Movement[], commodityOf: CommodityOf): Loss[] => {
    const [had, has] = [byAccount(before), byAccount(after)];
    const lossOf = (account: string, name?: string): Loss | undefined => {
      const now = name === undefined ? [] : (has.get(name) ?? []);
      const loss = lossIn(account, had.get(account) ?? [], now, commodityOf);
      return loss && { ...loss, renamed: name === account ? undefined : name };
    };
    const sourceOf = pairNames([...had.keys()], [...has.keys()], likeness, (a, b) => !lossOf(a, b));
    const nameOf = new Map([...sourceOf].map(([name, account]) => [account, name]));
    const allowance = (commodity: string) =>
      source.unbalanced.of(commodityOf(commodity) ?? commodity).plus(converted.unbalanced.of(commodity));
    const added = [...has].filter(([name]) => !sourceOf.has(name));
    return [
      ...[...had.keys()].flatMap((account) => lossOf(account, nameOf.get(account)) ?? []),
      ...additionsIn(added, allowance),
    ];
  };
  const [had, has] = [byCommodity(source.list), byCommodity(converted.list)];
  const agree = (a: string, b: string): boolean =>
    compare(had.get(a) ?? [], has.get(b) ?? [], () => a).length === 0;
  const commodities = pairNames([...had.keys()], [...has.keys()], commodityLikeness(to), agree);
  return compare(source.list, converted.list, (name) => commodities.get(name));
}

/** Beancount has no virtual postings. A converter may drop them, or keep them and balance them with a new account. */
function withVirtualPostingsConverted({ list, unbalanced }: Movements): Movements[] {
  const without = (...kinds: PostingKind[]): Movements => ({
    list: list.filter(({ kind }) => !kinds.includes(kind)),
    unbalanced,
  });
  const offset = new Totals(unbalanced);
  for (const { kind, units, cost = units } of list)
    if (kind === 'virtual') offset.add(new Amount(cost.number.abs(), cost.currency));
  if (list.every(({ kind }) => kind === 'real')) return [{ list, unbalanced }];
  return [without('virtual'), { list, unbalanced: offset }, without('virtual', 'balanced-virtual')];
}

/** The standards turn `$` into `USD` and back, so a source that has both may end up with one. */
function withSymbolsJoined({ list, unbalanced }: Movements): Movements[] {
  const commodities = [...byCommodity(list).keys()];
  if (new Set(commodities.map(codeOf)).size === commodities.length) return [];
  const coded = ({ number, currency }: Amount): Amount => new Amount(number, codeOf(currency));
  const joined = new Totals();
  for (const amount of unbalanced.amounts()) joined.add(coded(amount));
  const recoded = list.map((one) => ({ ...one, units: coded(one.units), cost: one.cost && coded(one.cost) }));
  return [{ list: recoded, unbalanced: joined }];
}

/** Ledger takes `h`, `m` and `s` for one commodity, and may write an amount in any of them. */
function inSeconds({ list, unbalanced }: Movements): Movements {
  const timed = list.map((one) => {
    const seconds = SECONDS.get(one.units.currency);
    if (!seconds) return one;
    const units = new Amount(one.units.number.times(seconds), 's');
    return { ...one, units, slack: one.slack.times(seconds) };
  });
  return { list: timed, unbalanced };
}

/** What did not survive, the worst first, by the reading of the source that suits the converted text best. */
export function lossesOf(sources: Movements[], converted: Movements, from: Dialect, to: Dialect): Loss[] {
  let readings = sources;
  if (to === 'beancount') readings = readings.flatMap(withVirtualPostingsConverted);
  if (from !== to) readings = readings.flatMap((reading) => [reading, ...withSymbolsJoined(reading)]);
  let fewest: Loss[] | undefined;
  const pairs = readings.map((reading): [Movements, Movements] => [reading, converted]);
  if (from === 'ledger' && sources.some(({ list }) => list.some(({ units }) => SECONDS.has(units.currency))))
    for (const reading of readings) pairs.push([inSeconds(reading), inSeconds(converted)]);
  for (const [before, after] of pairs) {
    const losses = lossesBetween(before, after, to);
    if (!fewest || losses.length < fewest.length) fewest = losses;
    if (losses.length === 0) break;
  }
  return (fewest ?? []).sort((a, b) => LOSS_KINDS.indexOf(a.kind) - LOSS_KINDS.indexOf(b.kind));
}
