import type { ImplementationOptions } from '../implementations/implementation.js';
import type { Shapes } from '../run/check-options.js';
import { SEARCH_SHAPES, type SearchOptions } from '../search/options.js';

/** With neither `inputs` nor `suites`, the inputs are generated. */
export interface RunCrosscheckOptions extends Omit<SearchOptions, 'jobs'> {
  /** The other implementation. Default: the reference. */
  against?: Pick<ImplementationOptions, 'driver' | 'module' | 'functions'>;
  /** The user's files and folders. `-` is standard input. */
  inputs?: string[];
  /** Suites whose inputs are used, as `--suite` takes them. Their expected values are ignored. */
  suites?: string[];
  /** One input to compare as it is, in place of all others, as `--case` takes it. */
  case?: string;
  /** Of those suites, only the cases whose id matches one of these globs. */
  tests?: string[];
  /** How many more inputs to derive from the others by small edits. Default: 0. */
  mutations?: number;
}

const { jobs: _, ...shared } = SEARCH_SHAPES;

export const CROSSCHECK_SHAPES: Shapes<RunCrosscheckOptions> = {
  ...shared,
  against: 'an object',
  inputs: 'a list of strings',
  suites: 'a list of strings',
  case: 'a string',
  tests: 'a list of strings',
  mutations: 'a whole number',
};

export const AGAINST_SHAPES: Shapes<NonNullable<RunCrosscheckOptions['against']>> = {
  driver: 'a string',
  module: 'a string',
  functions: 'an object',
};
