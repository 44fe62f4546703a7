import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import type { Context } from './context.js';
import { repeatable } from './options.js';
import { optionWords } from './target.js';

/** Gives a command the options that its kit declares, and has the kit take their values before the command runs. */
export function addKitOptions(command: Command, context: Context): void {
  const declared = (context.kit.options ?? []).filter(({ commands }) => commands.includes(command.name()));
  if (declared.length === 0) return;
  command.optionsGroup(`For ${context.kit.name}:`);
  const options = declared.map(({ flags, summary, commands }) => {
    const option = new commander.Option(flags, summary);
    command.addOption(option.required ? option.argParser(repeatable()) : option);
    return { option, commands };
  });
  command.hook('preAction', async () => {
    const given = options.flatMap(({ option, commands }) => {
      const value: string[] | true | undefined = command.getOptionValue(option.attributeName());
      return value === undefined ? [] : [{ option, commands, values: value === true ? [] : value }];
    });
    context.kitWords = (name) =>
      given
        .filter(({ commands }) => commands.includes(name))
        .flatMap(({ option, values }) =>
          option.required
            ? values.flatMap((value) => optionWords(`--${option.name()}`, value))
            : `--${option.name()}`,
        );
    const values = Object.fromEntries(given.map(({ option, values }) => [option.attributeName(), values]));
    context.kit = { ...context.kit, ...(await context.kit.configure?.(values)) };
  });
}
