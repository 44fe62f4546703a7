// The options that several commands share.

import type { Kit } from '@conformkit/core';
import type { Shard } from '@conformkit/core/internal';
import { DEFAULT_TIMEOUT, didYouMean } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import { REPORTERS, type ReporterName } from './reporter-table.js';

/** The longest delay that a timer takes. */
const MAX_INTEGER = 2 ** 31 - 1;

export function wholeNumber(min = 1, max = MAX_INTEGER): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new commander.InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

export function seconds(text: string): number {
  if (/^\d*\.?\d+s?$/.test(text) && Number.parseFloat(text) > 0) return Number.parseFloat(text);
  throw new commander.InvalidArgumentError('Expected a number of seconds, such as 30 or 0.5.');
}

export function oneOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const choice = choices.find((candidate) => candidate === text);
    if (choice) return choice;
    throw new commander.InvalidArgumentError(
      `Expected one of ${choices.join(', ')}.${didYouMean(text, choices)}`,
    );
  };
}

export function repeatable(
  parse: (text: string) => string = String,
): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new commander.InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/4.');
}

export interface SelectionOptions {
  suite?: string[];
  test?: string[];
  tag?: string[];
  op?: string[];
  level?: string[];
  shard?: Shard;
  includeSuperseded?: boolean;
}

export function addSelectionOptions(command: Command): void {
  command
    .optionsGroup('Choosing cases (--suite and the filters may be repeated):')
    .option(
      '--suite <src>',
      'a file, a folder, a git URL with an optional #ref, or "official" (default: the kit\'s own suite)',
      repeatable(),
    )
    .option('--test <glob>', 'only cases whose id matches; * is a wildcard', repeatable())
    .option('--tag <tag>', 'only cases with this tag', repeatable())
    .option('--op <op>', 'only cases of this operation', repeatable())
    .option(
      '--level <level>',
      'only cases of this level: required or recommended',
      repeatable(oneOf(['required', 'recommended'])),
    )
    .option('--include-superseded', 'include cases that a newer case replaces')
    .option('--shard <i/n>', 'split the cases into n parts and use part i, such as 2/4', shard);
}

export interface TargetOptions {
  driver?: string;
  module?: string;
  exec?: string;
  timeout?: number;
  startTimeout?: number;
  trace?: boolean;
}

export function addTargetOptions(
  command: Command,
  { exec }: Kit,
  heading = "The implementation (default: the kit's reference implementation):",
): void {
  command
    .optionsGroup(heading)
    .addOption(
      new commander.Option(
        '--driver <cmd>',
        'a shell command that starts your driver ("init" writes one)',
      ).conflicts('module'),
    )
    .option('--module <file>', 'a JavaScript module with one function for each operation')
    .option('--timeout <ms>', `time allowed for one reply (default: ${DEFAULT_TIMEOUT})`, wholeNumber())
    .option(
      '--start-timeout <ms>',
      `time allowed for start-up (default: ${DEFAULT_TIMEOUT}, or --timeout if longer)`,
      wholeNumber(),
    )
    .option('--trace', 'print each request and reply on standard error');
  if (!exec) return;
  const placeholders = exec.placeholders.map((name) => `{${name}}`).join(' ');
  const option = new commander.Option(
    '--exec <cmd>',
    `a program that works on files, as 'CMD ${placeholders}'`,
  );
  command.addOption(option.conflicts(['driver', 'module']));
}

export function addJobsOption(command: Command): void {
  command.option(
    '--jobs <n>',
    'how many copies of the implementation to run at once (default: 1)',
    wholeNumber(1, 256),
  );
}

export interface VerdictOptions {
  strict?: boolean;
  failUnsupported?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

export function addVerdictOptions(command: Command): void {
  command
    .optionsGroup('What fails the run:')
    .option('--strict', 'also fail on a wrong answer to a recommended case')
    .option(
      '--fail-unsupported',
      'also fail on unsupported cases, except those that the implementation declares out of scope',
    )
    .option('--baseline <file>', 'a file of known failures, which do not fail the run')
    .option('--update-baseline', "write this run's failures to the baseline");
}

export interface GeneratorOptions {
  seed?: number;
  generator?: string[];
}

export function addGeneratorOptions(command: Command): Command {
  return command
    .optionsGroup('Generating:')
    .option(
      '--seed <n>',
      'the same seed gives the same cases (default: a random one)',
      wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .option('--generator <name>', 'use only this generator; may be repeated', repeatable());
}

export interface OutputOptions {
  reporter: ReporterName;
  out?: string;
  verbose?: boolean;
}

export function addOutputOptions(command: Command, names = Object.keys(REPORTERS)): void {
  command
    .optionsGroup('Output:')
    .option('--reporter <name>', names.join(', '), oneOf(names), 'pretty')
    .option('--out <file>', 'write to a file instead of standard output')
    .option('--verbose', 'show everything, without shortening long values or lists');
}

/** Ends a command's help with examples, given as a map from the arguments to what they do. */
export function addExamples(
  command: Command,
  invocation: readonly string[],
  examples: Record<string, string>,
): void {
  const lines = Object.entries(examples).map(
    ([words, purpose]) => `  # ${purpose}\n  ${invocation.join(' ')} ${words}`,
  );
  command.addHelpText('after', `\nExamples:\n${lines.join('\n')}`);
}
