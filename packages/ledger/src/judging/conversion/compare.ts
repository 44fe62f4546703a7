import { type Case, type Difference, type Json, mistypedKeys, stringifyJson } from '@conformkit/core';
import type { ConvertExpected } from '#schemas/convert-expected';
import type { ConvertOutput } from '#schemas/convert-output';
import { type Conversion, conversionOf } from '../../domain/conversion.js';
import { balancesJson } from '../../domain/json.js';
import { quote } from '../../reference/problem.js';
import { checkAllBalances } from '../balances.js';
import { check } from './expectations.js';
import { movementsOf } from './movements.js';
import { isFailedAssertion, type Ledger, readSource, readText, withoutAssertions } from './reading.js';
import { hasAutomation, mayComeFromRules, withoutAutomation } from './rules.js';
import { lossesOf } from './survival.js';

type Outcome = Difference | { unsupported: string } | undefined;

/** An erratum's answer may allow the converted text a failed balance assertion, where the source has one. */
type ExpectedAnswer = ConvertExpected & { assertion_fails?: true };

const INCLUDE = /^\uFEFF?[!@]?include[ \t"]/m;
const MOST_DETAILS = 5;

function explained(kind: string, details: string[]): Difference {
  const more = details.length - MOST_DETAILS;
  const lines = [kind, ...details.slice(0, MOST_DETAILS), ...(more > 0 ? [`and ${more} more`] : [])];
  return { kind, message: lines.join('\n') };
}

/** The source, or why its balances are not known. Accounts that are not open and assertions that fail change none. */
function sourceOf(conversion: Conversion, expected: ConvertExpected): Ledger | string {
  let source = readSource(conversion);
  if (source.format !== 'beancount' && source.errors.some(isFailedAssertion))
    source = readSource(conversion, withoutAssertions);
  const [lacking] = source.unsupported;
  if (lacking) return `the reference cannot read the source: ${lacking.message}`;
  const error = source.errors.find(({ phase }) => source.format !== 'beancount' || phase !== 'validate');
  if (error) return `the source has an error, so its balances are not known: ${error.message}`;
  if (
    expected.balances &&
    checkAllBalances(expected.balances, { balances: balancesJson(source) }).kind !== 'met'
  )
    return 'the reference finds other balances in the source than the case\'s "balances"';
  return source;
}

function compareBooks(conversion: Conversion, source: Ledger, converted: Ledger, text: string): Outcome {
  const { from, to, files } = conversion;
  const sources = [source];
  if (from === 'ledger' && to === 'beancount' && Object.values(files).some(hasAutomation))
    sources.push(readSource(conversion, (file) => withoutAssertions(withoutAutomation(file))));
  const readings = sources.map((reading) => movementsOf(reading, 'source'));
  const losses = lossesOf(readings, movementsOf(converted, 'converted'), from, to);
  if (!losses[0]) return undefined;
  if (mayComeFromRules(losses, conversion, text))
    return { unsupported: 'the balances depend on whether automated or periodic transactions are applied' };
  return explained(
    losses[0].kind,
    losses.map(
      ({ account, renamed, detail }) => `${account}${renamed ? ` (now ${renamed})` : ''}: ${detail}`,
    ),
  );
}

function compareExpectations(expected: ConvertExpected, output: ConvertOutput, converted: Ledger): Outcome[] {
  return Object.entries(expected).map(([key, wanted]) => {
    const verdict = check(key, expected, output, converted);
    if (verdict.kind === 'met') return undefined;
    if (verdict.kind === 'unmet') {
      const detail = `expected ${stringifyJson(wanted)}, found ${stringifyJson(verdict.found)}`;
      // The standards ask for a warning, and leave its words open.
      const isReworded = key === 'warnings' && output.warnings?.some((warning) => warning.trim() !== '');
      if (isReworded) return { ...explained('no warning has the expected words', [detail]), minor: true };
      return explained(key === 'warnings' ? 'gave no warning of a loss' : `wrong ${key}`, [detail]);
    }
    if (key !== 'warnings') return { unsupported: `the kit cannot check "${key}" in this conversion` };
    const reason = 'the output lacks what is needed to check "warnings"';
    return { unsupported: [reason, ...mistypedKeys(output, ['text', 'warnings'])].join('. ') };
  });
}

/** What the standards ask a converter to keep, though no balance depends on it. */
function omissionIn({ from, to }: Conversion, source: Ledger, { text, warnings }: ConvertOutput): Outcome {
  if (from === to || warnings?.length) return undefined;
  if (source.entries.some(({ type }) => type === 'price') && !/^P[ \t]/m.test(text))
    return { kind: 'the prices were lost without a warning', minor: true };
  if (source.entries.length > 0 && text.trim() === '')
    return { kind: 'everything was left out without a warning', minor: true };
  return undefined;
}

function judge(output: ConvertOutput, testCase: Case): Outcome {
  const { assertion_fails, ...expected } = (testCase.expected ?? {}) as ExpectedAnswer;
  if (expected.convert === 'error') {
    if (!('rejected' in output)) return { kind: 'converted an invalid source', manner: 'accepted' };
    const other = Object.keys(expected).find((key) => key !== 'convert');
    return other ? { unsupported: `the kit cannot check "${other}" in a rejection` } : undefined;
  }
  const conversion = conversionOf(testCase);
  const { to } = conversion;
  const { text } = output;
  if (INCLUDE.test(text))
    return { unsupported: 'the converted text includes other files, which the kit does not have' };
  let converted = readText(to, text);
  const [lacking] = converted.unsupported;
  if (lacking) return { unsupported: `the reference cannot read the converted text: ${lacking.message}` };
  if (assertion_fails && to !== 'beancount') converted = readText(to, withoutAssertions(text));
  const errors = converted.errors.filter((error) => !(assertion_fails && isFailedAssertion(error)));
  if (errors.length > 0)
    return explained(
      `the converted text is not valid ${to}`,
      errors.map(
        ({ line, message }) =>
          `${message}, in line ${line}: ${quote(text.split('\n')[line - 1]?.trim() ?? '')}`,
      ),
    );
  const source = sourceOf(conversion, expected);
  const outcomes = [
    typeof source === 'string' ? { unsupported: source } : compareBooks(conversion, source, converted, text),
    ...compareExpectations(expected, output, converted),
    typeof source === 'string' ? undefined : omissionIn(conversion, source, output),
  ].filter((outcome) => outcome !== undefined);
  return outcomes.find((outcome) => 'kind' in outcome && !outcome.minor) ?? outcomes[0];
}

/** Loads the converted text with the reference, and holds it against the source and the case's expectations. */
export function compareConversion(actual: Json, testCase: Case): Outcome {
  const output = actual as unknown as ConvertOutput;
  const outcome = judge(output, testCase);
  if (!outcome || 'unsupported' in outcome || outcome.manner) return outcome;
  // As a diff of two texts, a report shows the converted text line by line.
  const expected = `valid ${conversionOf(testCase).to} with the same books as the source`;
  return { ...outcome, compared: { expected, actual: output.text.trimEnd() } };
}
