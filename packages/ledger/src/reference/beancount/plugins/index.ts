import { errorAt, type LedgerError } from '../../problem.js';
import { type Beancount, type Entry, inLedgerOrder } from '../entries.js';
import type { Options } from '../options.js';
import { PluginFailure, type Run, UnreadableConfig } from './plugin.js';
import { STANDARD, type Step } from './standard.js';

type PluginLine = Options['plugins'][number];

/** The ledger's own plugins, between the steps that Beancount adds unless the mode is `raw`. */
function pluginLines({ raw, plugins }: Options): PluginLine[] {
  const builtIn = (name: string): PluginLine => ({ file: '', line: 0, name: `beancount.ops.${name}` });
  return raw ? plugins : [builtIn('documents'), ...plugins, builtIn('pad'), builtIn('balance')];
}

/** A step that fails leaves the entries as they were, and gives one error in place of its own. */
function runStep(
  step: Step,
  plugin: PluginLine,
  { entries, options }: Beancount,
): { entries: Entry[]; errors: LedgerError[] } {
  const { name, config } = plugin;
  const errors: LedgerError[] = [];
  const run: Run = {
    options,
    config: config ?? '',
    errors,
    report: (place, message) => errors.push(errorAt(place, 'validate', `${message} (${name})`)),
  };
  try {
    if (config !== undefined && !step.config) throw new PluginFailure('it takes no configuration');
    if (config === undefined && step.config === 'required')
      throw new PluginFailure('it needs a configuration, as a second string after its name');
    step.check?.(entries, run);
    return { entries: step.transform?.(entries, run) ?? entries, errors };
  } catch (error) {
    if (!(error instanceof PluginFailure)) throw error;
    return { entries, errors: [errorAt(plugin, 'validate', `The plugin ${name} fails: ${error.message}`)] };
  }
}

function withPlugin(before: Beancount, plugin: PluginLine): Beancount {
  const { name, file, line } = plugin;
  const notRun = (reason: string): Beancount => {
    const message = `The plugin ${JSON.stringify(name)} was not run: ${reason}`;
    return { ...before, unsupported: [...before.unsupported, { file, line, message }] };
  };
  const steps = STANDARD.get(name);
  if (!steps) return notRun('it is not one of those that come with beancount 3.2.3');
  let ledger = before;
  try {
    for (const step of steps) {
      const { entries, errors } = runStep(step, plugin, ledger);
      ledger = { ...ledger, entries, errors: ledger.errors.concat(errors) };
    }
  } catch (error) {
    if (!(error instanceof UnreadableConfig)) throw error;
    return notRun(`its configuration cannot be read, because ${error.message}`);
  }
  if (ledger.entries !== before.entries) inLedgerOrder(ledger.entries);
  return ledger;
}

/** Runs the plugins of the main file in order, with documents before them, and pads and assertions after. */
export function withPlugins(booked: Beancount): Beancount {
  return pluginLines(booked.options).reduce(withPlugin, booked);
}
