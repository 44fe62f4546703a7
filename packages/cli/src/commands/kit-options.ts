import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import type { Context } from './context.js';
import { repeatable } from './options.js';

/** Gives a command the options that its kit declares, and puts their values in the context. */
export function addKitOptions(command: Command, context: Context): void {
  const declared = (context.kit.options ?? []).filter(({ commands }) => commands.includes(command.name()));
  if (declared.length === 0) return;
  command.optionsGroup(`For ${context.kit.name}:`);
  const options = declared.map(({ flags, summary }) => new commander.Option(flags, summary));
  for (const option of options) command.addOption(option.required ? option.argParser(repeatable()) : option);
  command.hook('preAction', () => {
    context.kitOptions = {};
    for (const option of options) {
      const value: string[] | true | undefined = command.getOptionValue(option.attributeName());
      if (value !== undefined) context.kitOptions[option.attributeName()] = value === true ? [] : value;
    }
  });
}
