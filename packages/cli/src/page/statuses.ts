import type { Mark } from './data.js';
import { h, number } from './dom.js';

export const MEANINGS: Record<Mark, string> = {
  pass: 'Answered as expected',
  fail: 'A wrong answer to a required case',
  error: 'Crashed, timed out or broke the protocol',
  warn: 'A wrong answer to a recommended case',
  known: 'A failure listed in the baseline',
  disputed: 'Differs from an official case that is itself wrong',
  unsupported: 'The implementation does not do this',
  skip: 'The suite skips it',
  unclaimed: 'The implementation does not claim this, so it is not scored',
};

const STATUSES = Object.keys(MEANINGS) as Mark[];

export const nameOf = (mark: string): string => (mark === 'unclaimed' ? 'not claimed' : mark);

/** `total` leaves out the cases that are not claimed. */
export type Tally = Partial<Record<Mark, number>> & { total: number };

export function chip(status: Mark | undefined): HTMLElement {
  if (!status) return h('span', { class: 'quiet' }, 'not run');
  return h('span', { class: 'chip', title: MEANINGS[status] }, h('i', { class: status }), nameOf(status));
}

export function legend(): HTMLElement {
  return h('p', { class: 'legend' }, ...STATUSES.map(chip));
}

export function inWords(tally: Tally): string {
  return STATUSES.flatMap((status) =>
    tally[status] ? `${number(tally[status])} ${nameOf(status)}` : [],
  ).join(', ');
}

/** The share is rounded down, so that 100% means all. */
export function score(tally: Tally): HTMLElement[] {
  const { pass = 0, total, unclaimed } = tally;
  const outside = unclaimed ? [h('small', { class: 'outside' }, `${number(unclaimed)} not claimed`)] : [];
  if (total === 0) return outside;
  const parts = STATUSES.flatMap((status) =>
    tally[status] && status !== 'unclaimed'
      ? h('i', { class: status, style: `flex-grow:${tally[status]}` })
      : [],
  );
  return [
    h(
      'span',
      { class: 'score' },
      h('b', {}, `${Math.floor((100 * pass) / total)}%`),
      ` ${number(pass)}/${number(total)}`,
    ),
    h('span', { class: 'bar' }, ...parts),
    ...outside,
  ];
}
