import { resolve } from 'node:path';
import { checkBytes, checkLimit, limitAt } from '../../limits.js';
import { DirectiveError, errorAt } from '../../problem.js';
import { readSource, unlessOnlyCr } from '../../source.js';
import { Imbalance, remainderOf } from '../balancing.js';
import { type Journal, NotSupported, type WrittenPosting, type WrittenTransaction } from '../entries.js';
import type { HledgerBooks } from '../hledger-books.js';
import type { LedgerBooks } from '../ledger-books.js';
import { checkPeriod, readDate } from './dates.js';
import { ledgerDirective, splitWord } from './directives.js';
import { hledgerDirective } from './hledger-directives.js';
import { filesToInclude } from './includes.js';
import { Lines } from './lines.js';
import { readPosting } from './posting.js';
import type { Scope } from './scope.js';
import { isWideSpace, trimBlanks, trimEndBlanks } from './spaces.js';
import { ledgerPostingDate, postingDate } from './tags.js';

const COMMENT_MARKS = { ledger: ';#*|%', hledger: ';#*' };
const HEADER = {
  ledger: /^([^\s=]+)(?:=(\S*))?\s*([*!])?\s*(?:\(([^)]*)\))?\s*([^;]*$|.*?)(?:(?:\t|\s\s)\s*;(.*))?$/s,
  hledger: /^([^\s=]+)(?:=(\S*))?(?:\s*([*!]))?(?:\s+\(([^)]*)\))?\s*([^;]*)(?:;(.*))?$/s,
};

/** Where a file's findings go. Ledger balances each transaction as it is read; hledger, once all are. */
export interface Sink extends Pick<Journal, 'errors' | 'unsupported'> {
  add(transaction: WrittenTransaction): void;
  automate(query: string, templates: WrittenPosting[]): void;
  ledger?: LedgerBooks;
  hledger?: HledgerBooks;
}

/** Reads one file of a journal in either dialect. After a mistake it goes on with the next directive. */
export class FileReader {
  readonly #lines: Lines;
  /** The line to blame for a mistake. */
  #line = 0;
  #lastDate = { text: '', year: 0, iso: '' };

  constructor(
    text: string,
    private readonly scope: Scope,
    private readonly sink: Sink,
    private readonly including: readonly string[] = [],
    private readonly timesIncluded = new Map<string, number>(),
  ) {
    // To hledger a CR alone ends a line, and to Ledger it does not.
    this.#lines = sink.ledger
      ? new Lines(unlessOnlyCr(text, scope.file, sink.errors), /\r\n/g)
      : new Lines(text, /\r\n?/g);
  }

  read(): void {
    for (let line = this.#lines.take(); line !== undefined; line = this.#lines.take()) {
      // To Ledger a no-break space is a letter.
      const text = this.sink.ledger ? trimEndBlanks(line) : line.trimEnd();
      this.#line = this.#lines.number;
      try {
        if (this.sink.ledger) checkBytes('ledgerLine', line);
        if (text !== '' && !COMMENT_MARKS[this.scope.format].includes(text.charAt(0))) this.#item(text, line);
      } catch (error) {
        const place = { file: this.scope.file, line: this.#line };
        if (error instanceof DirectiveError)
          this.sink.errors.push(
            errorAt(place, error instanceof Imbalance ? 'validate' : 'parse', error.message),
          );
        else if (error instanceof NotSupported)
          this.sink.unsupported.push({ ...place, message: `This reader lacks ${error.feature}` });
        else throw limitAt(error, place);
        this.#body();
      }
    }
  }

  /** The next line without its indent, if it has one and is not blank. */
  #indented(): string | undefined {
    const text = this.#lines.peek() ?? '';
    const isHledger = this.scope.format === 'hledger';
    if (text === '') return undefined;
    if (text[0] !== ' ' && text[0] !== '\t' && !(isHledger && isWideSpace(text.charAt(0)))) return undefined;
    const body = trimBlanks(isHledger ? text.trimStart() : text);
    if (body === '') return undefined;
    this.#lines.take();
    if (!isHledger) checkBytes('ledgerLine', text);
    return body;
  }

  #body(): string[] {
    const lines: string[] = [];
    for (let line = this.#indented(); line !== undefined; line = this.#indented()) lines.push(line);
    return lines;
  }

  #item(text: string, line: string): void {
    const { scope, sink } = this;
    const first = text.charAt(0);
    if (first >= '0' && first <= '9') this.#transaction(text);
    else if (first === ' ' || first === '\t' || (!sink.ledger && isWideSpace(first))) {
      if (sink.ledger || !/^\s*[;#*]/.test(text))
        throw new DirectiveError('Syntax error: an indented line that belongs to no transaction');
    } else if (first === '~') {
      checkPeriod(
        text
          .slice(1)
          .trim()
          .split(sink.ledger ? ';' : /;|\s\s/, 1)[0]
          ?.trim() ?? '',
        scope.format,
      );
      const postings = this.#postings({ comment: '' }, false);
      if (sink.hledger) for (const { comment } of postings) postingDate(comment, scope.year);
      if (sink.ledger)
        remainderOf(
          postings.filter(({ kind }) => kind !== 'virtual'),
          'ledger',
          scope.commodities,
        );
    } else if (first === '=') {
      const postings = this.#postings({ comment: '' }, true);
      sink.automate(text.slice(1).trim(), postings);
    } else this.#directive(text.replace(/^[!@]/, ''), line.slice(text.length));
  }

  #directive(text: string, trailing: string): void {
    const { scope, sink } = this;
    const [word, argument] = splitWord(text.replace(/^Y(?=\d)/, 'Y '));
    if (word === 'comment' || (word === 'test' && sink.ledger)) this.#commentBlock(argument);
    else if (word === 'include') this.#include(argument);
    else {
      const body = /^(account|commodity|payee|tag)$/.test(word) ? this.#body() : [];
      if (sink.ledger) ledgerDirective({ word, argument, body, trailing }, scope, sink.ledger);
      if (sink.hledger) hledgerDirective({ word, argument, body, trailing }, scope, sink.hledger);
      if (word === 'python') while (/^(\s|$)/.test(this.#lines.peek() ?? 'end')) this.#lines.take();
    }
  }

  #commentBlock(argument: string): void {
    const end = this.sink.ledger ? /^end (?:comment|test)/ : /^end comment(.*)/;
    let last: RegExpExecArray | null = null;
    while (!last && this.#lines.peek() !== undefined) last = end.exec(this.#lines.take() ?? '');
    if (this.sink.hledger && (argument || last?.[1]?.trim()))
      throw new DirectiveError('Syntax error: "comment" and "end comment" must be alone on their lines');
  }

  #include(pattern: string): void {
    const { scope, sink } = this;
    const files = filesToInclude(scope.file, pattern, scope.format);
    const including = [...this.including, resolve(scope.file)];
    const aliasCount = scope.aliases.size;
    for (const file of files) {
      const path = resolve(file);
      if (including.includes(path)) throw new DirectiveError(`Circular include of ${file}`);
      const times = (this.timesIncluded.get(path) ?? 0) + 1;
      this.timesIncluded.set(path, times);
      checkLimit('includeRepeats', times);
      checkLimit('includeDepth', including.length);
      new FileReader(
        readSource(file, sink.errors),
        { ...scope, file, applied: [...scope.applied] },
        sink,
        including,
        this.timesIncluded,
      ).read();
      if (scope.format === 'hledger') scope.aliases.truncate(aliasCount);
    }
  }

  #date(text: string, year: number): string {
    if (text !== this.#lastDate.text || year !== this.#lastDate.year)
      this.#lastDate = { text, year, iso: readDate(text, this.scope.format, year) };
    return this.#lastDate.iso;
  }

  #transaction(text: string): void {
    const { file, format, year, applied } = this.scope;
    const [, primary = '', secondary, status, code, description = '', note = ''] =
      HEADER[format].exec(text) ?? [];
    const date = this.#date(primary, year);
    const secondaryDate =
      secondary === undefined ? undefined : readDate(secondary, format, Number.parseInt(date, 10));
    if (
      format === 'hledger' &&
      description[0] === '(' &&
      code === undefined &&
      /^\S+(\s*[*!])?\s+\(/.test(text)
    )
      throw new DirectiveError('Syntax error: the code of the transaction has no closing ")"');
    const transaction: WrittenTransaction = {
      type: 'transaction',
      file,
      line: this.#line,
      date,
      secondaryDate,
      status,
      code,
      description: description.trimEnd(),
      comment: note.trim(),
      postings: [],
    };
    for (const { kind, value } of applied)
      if (kind === 'tag')
        transaction.comment += value.includes(':') ? `\n${value.replace(/:\s*/, ': ')}` : `\n:${value}:`;
    transaction.postings = this.#postings(transaction, false);
    for (const posting of transaction.postings) {
      if (!posting.comment) continue;
      this.#line = posting.line;
      posting.date =
        format === 'hledger'
          ? postingDate(posting.comment, Number.parseInt(date, 10))
          : ledgerPostingDate(posting.comment, year);
    }
    this.#line = transaction.line;
    if (format === 'ledger' && transaction.comment)
      transaction.date = ledgerPostingDate(transaction.comment, year) ?? date;
    this.sink.add(transaction);
  }

  #postings(owner: { comment: string }, isTemplate: boolean): WrittenPosting[] {
    const postings: WrittenPosting[] = [];
    for (let text = this.#indented(); text !== undefined; text = this.#indented()) {
      this.#line = this.#lines.number;
      const commented = postings.at(-1) ?? owner;
      if (text[0] === ';') commented.comment += `${commented.comment && '\n'}${text.slice(1).trim()}`;
      else if (this.sink.ledger && /^(assert|check|expr|eval)\s/.test(text))
        throw new NotSupported(`"${splitWord(text)[0]}" inside a transaction`);
      else postings.push(readPosting(text, this.#line, this.scope, isTemplate));
    }
    return postings;
  }
}
