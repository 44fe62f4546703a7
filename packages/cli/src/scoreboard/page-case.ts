import type { Report, Result } from '@conformkit/core/internal';
import type { Fact, Outcome, PageCase } from '../page/data.js';
import { answerRows } from '../reporters/pretty-case.js';
import { unexpectedGist } from '../reporters/wording.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, multiline, plural } from '../terminal/text.js';
import type { PageStore } from './page-store.js';
import { rulesOf, textOf } from './shown.js';

export function caseOf(result: Result, store: PageStore): PageCase {
  const {
    id,
    groups = [],
    description,
    op,
    tags,
    level,
    input,
    expected,
    rejects,
    mayReject,
    sides,
  } = result;
  const answer = rejects ? 'a rejection' : textOf(expected ?? null) + (mayReject ? '\nor a rejection' : '');
  const hasRightAnswer = !sides && (rejects || expected !== undefined);
  return {
    id: inline(id),
    description: inline([...groups, description].join(' › ')),
    op: inline(op),
    tags: tags.map(inline),
    level,
    input: textOf(input),
    expected: hasRightAnswer ? answer : '',
    rules: store.rules(rulesOf(result)),
    files:
      result.files && Object.entries(result.files).map(([name, text]) => [inline(name), store.text(text)]),
  };
}

function problemOf(result: Result, report: Report): string | undefined {
  if (result.unexpected) return unexpectedGist(result, report);
  return result.message;
}

function foundIn({ count, traits }: NonNullable<Result['finding']>): string {
  return plural(count, 'case') + (traits.length > 0 ? `, with: ${traits.join(', ')}` : '');
}

function factsOf(result: Result, report: Report): Fact[] {
  const { status, actual, rejection, was, reason, rerun, finding } = result;
  if (status === 'pass') return [];
  const answered = actual !== undefined || rejection !== undefined || result.sides !== undefined;
  const rows = answered ? answerRows(result, { colours: coloursFor(undefined), verbose: true }) : [];
  const isDiff = rows[0]?.[0] === 'diff';
  const width = Math.max(8, ...rows.map(([label]) => label.length));
  const facts: [string, string | undefined][] = [
    ['problem', problemOf(result, report)],
    ['diff', rows.map(([label, text]) => (isDiff ? text : `${label.padEnd(width)}  ${text}`)).join('\n')],
    ['found in', finding && foundIn(finding)],
    ['from', result.origin],
    ['was', was && `${was}, without the baseline`],
    ['reason', reason],
    ['rerun', rerun],
  ];
  return facts.flatMap(([label, text]): Fact[] => (text ? [[inline(label), multiline(text)]] : []));
}

export function outcomeOf(result: Result, report: Report): Outcome {
  const isUnclaimed = result.status === 'unsupported' && result.unclaimed;
  return [isUnclaimed ? 'unclaimed' : result.status, ...factsOf(result, report)];
}
