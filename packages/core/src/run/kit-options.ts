import type { KitOption } from '../model/command.js';
import type { Kit } from '../model/kit.js';
import { checkOptions } from './check-options.js';

/** The values of a kit's own options, by their names in camelCase. A flag without a value has an empty list. */
export type KitOptions = Readonly<Record<string, string[] | undefined>>;

const flagOf = ({ flags }: KitOption): string => /--[\w-]+/.exec(flags)?.[0] ?? flags;

const nameOf = (option: KitOption): string =>
  flagOf(option)
    .slice(2)
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The kit as its own options change it. Throws `InputError`. */
export async function configureKit(kit: Kit, given: KitOptions | undefined): Promise<Kit> {
  if (!given) return kit;
  const shapes = (kit.options ?? []).map((option) => [nameOf(option), 'a list of strings'] as const);
  checkOptions(given, Object.fromEntries(shapes), 'kitOptions.');
  return { ...kit, ...(await kit.configure?.(given)) };
}

/** An option and its value as words, joined where the value could be taken for an option. */
export function optionWords(flag: string, value: string | number | undefined): string[] {
  if (value === undefined) return [];
  return String(value).startsWith('-') ? [`${flag}=${value}`] : [flag, String(value)];
}

/** The given options as they are typed, as far as one of the commands takes them. */
export function kitWords(kit: Kit, given: KitOptions | undefined, ...commands: string[]): string[] {
  return (kit.options ?? []).flatMap((option) => {
    const values = given?.[nameOf(option)];
    if (!values || !commands.some((command) => option.commands.includes(command))) return [];
    if (!option.flags.includes('<')) return flagOf(option);
    return values.flatMap((value) => optionWords(flagOf(option), value));
  });
}
