import { EXTENSIONS } from '../../domain/dialects.js';
import { DIRECTIVES, HIDDEN, type Structure } from './directives.js';
import { type DirectiveDraft, pick, type Style } from './draft.js';
import type { Journal, Transaction } from './model.js';
import { Printer } from './print-transaction.js';
import { EMPTY_SCOPE, renamesAutomated, type Scope } from './scope.js';
import { addTwice } from './transactions.js';

interface File {
  folder: string;
  name: string;
  blocks: string[];
}

/** An open `apply` block or included file, with the scope and file to go back to. */
type Opening = { scope: Scope; file: File } & (
  | { kind: 'apply'; word: string }
  | { kind: 'include'; sibling?: File }
);

const PARENTS = ['Firm', 'Assets', 'Assets:Bank', 'Our Club:Ü'];

/** The files of a journal, written from top to bottom, and the directives in force at the current line. */
export class Files {
  scope = EMPTY_SCOPE;
  readonly main: string;
  readonly #extension: string;
  readonly #files: File[] = [];
  readonly #open: Opening[] = [];
  /** Transactions are printed last, once their figures are known, and in the order in which they are read. */
  readonly #pending: { transaction: Transaction; file: File; index: number }[] = [];
  #file: File;

  constructor(private readonly journal: Journal) {
    this.#extension = EXTENSIONS[journal.format][0] ?? '';
    this.#file = this.#create('', 'main');
    this.main = this.#file.name;
  }

  write(text: string): void {
    this.#file.blocks.push(text);
  }

  /** Adds `loop`, a file that includes the current one. Since 1.50, hledger lets a file include itself directly. */
  addLoop(): void {
    this.#create(this.#file.folder, 'loop').blocks.push(`include ${this.#file.name}`);
  }

  place(transaction: Transaction): void {
    this.#pending.push({ transaction, file: this.#file, index: this.#file.blocks.push('') - 1 });
  }

  directive({ kind, choice }: DirectiveDraft): void {
    if (!(kind in DIRECTIVES)) {
      this.#structure(kind as Structure, choice);
      return;
    }
    const effect = DIRECTIVES[kind as keyof typeof DIRECTIVES](choice, this.scope, this.journal);
    if (!effect) return;
    const scope = { ...this.scope, ...effect.scope, lasting: { ...this.scope.lasting, ...effect.lasting } };
    if (renamesAutomated(scope)) return;
    for (const trait of [kind, ...(effect.traits ?? [])]) this.journal.traits.add(trait);
    this.write(effect.text);
    this.scope = scope;
  }

  texts(styles: readonly Style[]): Record<string, string> {
    const { journal } = this;
    const printer = new Printer(journal);
    for (const { transaction, file, index } of this.#pending) file.blocks[index] = printer.print(transaction);
    return Object.fromEntries(
      this.#files.map(({ folder, name, blocks }) => {
        let gap = '\n\n';
        if (blocks.length > 1 && journal.uses(styles, 'no-blank-lines')) gap = '\n';
        // ledger 3.3.0 fails on such a line after some directives.
        const isSpaced = (block: string) =>
          /^\d/.test(block) && journal.uses(styles, 'blank-line-with-spaces');
        let text = blocks.map((block) => (isSpaced(block) ? `${block}\n  ` : block)).join(gap);
        // hledger 1.25 needs a newline after most directives.
        if (!/^\d/.test(blocks.at(-1) ?? '') || /\s$/.test(text) || !journal.uses(styles, 'no-final-newline'))
          text += '\n';
        if (journal.uses(styles, 'crlf')) text = text.replaceAll('\n', '\r\n');
        return [folder + name, journal.uses(styles, 'byte-order-mark') ? `\ufeff${text}` : text];
      }),
    );
  }

  #create(folder: string, stem: string): File {
    const file = { folder, name: stem + this.#extension, blocks: [] };
    this.#files.push(file);
    return file;
  }

  #structure(kind: Structure, choice: number): void {
    const { scope, journal } = this;
    if (kind === 'end') this.#end(choice);
    else if (kind === 'year') this.#year(choice);
    else if (kind === 'end-file') this.#leave(choice);
    else if (kind === 'include-twice') this.#includeTwice();
    else if (kind === 'apply-tag') this.#apply('tag', 'trip', { isTagged: true });
    else if (kind === 'apply-account') {
      const parent = pick(PARENTS, choice);
      this.#apply('account', parent, { parents: [...scope.parents, parent] });
    } else this.#include(kind === 'include-glob', choice);
    if (/^(include|apply)/.test(kind)) journal.traits.add(kind);
  }

  #apply(word: string, value: string, change: Partial<Scope>): void {
    this.write(`apply ${word} ${value}`);
    this.#open.push({ kind: 'apply', word, scope: this.scope, file: this.#file });
    this.scope = { ...this.scope, ...change };
  }

  #year(choice: number): void {
    const { isLedger, traits } = this.journal;
    // In Ledger a year is a kind of `apply`, so the block around it could not be ended.
    if (isLedger && this.#open.length > 0) return;
    const year = pick([2024, 2023, 2020, 2025, 2024], choice);
    traits.add('year');
    this.write(pick(isLedger ? ['Y ', 'Y', 'year '] : ['Y ', 'Y'], choice) + year);
    this.scope = { ...this.scope, year };
  }

  #include(isGlob: boolean, choice: number): void {
    const { scope, journal } = this;
    const file = this.#file;
    const stem = `part${this.#files.length}`;
    journal.traits.add('include');
    if (this.#open.some(({ kind }) => kind === 'include')) journal.traits.add('nested-include');
    const folder = isGlob ? `${stem}/` : pick(['', 'old books/', ''], choice);
    if (folder) journal.traits.add('include-folder');
    this.write(`include ${folder}${stem}${isGlob ? '-*' : ''}${this.#extension}`);
    // A glob's files are read in the order of their names, which is not that of their numbers.
    const sibling = isGlob ? this.#create(file.folder + folder, `${stem}-9`) : undefined;
    this.#file = this.#create(file.folder + folder, isGlob ? `${stem}-10` : stem);
    this.#open.push({ kind: 'include', sibling, scope, file });
  }

  #includeTwice(): void {
    const { journal, scope } = this;
    const file = this.#create(this.#file.folder, `part${this.#files.length}`);
    this.write(`include ${file.name}\ninclude ./${file.name}`);
    this.#pending.push({ transaction: addTwice(scope, journal), file, index: 0 });
  }

  #end(choice: number): void {
    const opening = this.#open.pop();
    if (!opening) return;
    const { parents, isTagged } = opening.scope;
    if (opening.kind === 'apply') {
      this.journal.traits.add('end-apply');
      this.write(this.journal.isLedger && choice % 2 ? 'end apply' : `end apply ${opening.word}`);
      this.scope = { ...this.scope, parents, isTagged };
      return;
    }
    this.journal.traits.add('after-include');
    this.scope = { ...opening.scope, lasting: this.scope.lasting };
    this.#file = opening.sibling ?? opening.file;
    if (opening.sibling) this.#open.push({ ...opening, sibling: undefined });
  }

  /** Ends the current file with its `apply` blocks, and perhaps a comment block, still open. */
  #leave(choice: number): void {
    if (!this.#open.some(({ kind }) => kind === 'include')) return;
    while (this.#open.at(-1)?.kind === 'apply') this.#open.pop();
    if (choice % 4 === 3) {
      this.journal.traits.add('open-comment-block');
      this.write(`comment\n${HIDDEN}`);
    }
    this.#end(0);
  }
}
