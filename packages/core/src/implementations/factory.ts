import { InputError } from '../errors.js';
import type { Kit } from '../model/kit.js';
import { Driver } from './driver.js';
import { execImplementation } from './exec.js';
import { type Implementation, type ImplementationOptions, timeLimitsOf } from './implementation.js';
import { inProcessImplementation } from './in-process.js';
import { driverLauncher, type Launcher, moduleLauncher } from './launch.js';
import { referenceImplementation } from './reference.js';

const CHOICES = ['driver', 'module', 'exec', 'functions'] as const;

function execFactory({ exec, name }: Kit, command: string, timeout: number): () => Implementation {
  if (!exec) throw new InputError(`the ${name} kit has no "exec"; use a driver or a module`);
  const missing = exec.placeholders.find((placeholder) => !command.includes(`{${placeholder}}`));
  if (missing) throw new InputError(`the command for --exec must contain {${missing}}`);
  return () => execImplementation(exec, command, timeout);
}

/** Gives a function that makes instances of the chosen implementation; by default, of the reference. */
export function implementationFactory(kit: Kit, options: ImplementationOptions): () => Implementation {
  const chosen = CHOICES.filter((choice) => options[choice] !== undefined);
  if (chosen.length > 1) throw new InputError(`give only one of ${chosen.join(' and ')}`);
  const { driver, module, exec, functions, onTrace: trace } = options;
  const limits = timeLimitsOf(options);
  const launched = (launcher: Launcher) => () => new Driver(kit.name, launcher, { ...limits, trace });
  if (driver !== undefined) return launched(driverLauncher(driver));
  if (module !== undefined) return launched(moduleLauncher(module));
  if (exec !== undefined) return execFactory(kit, exec, limits.timeout);
  if (functions) return () => inProcessImplementation(kit.name, functions as Record<string, unknown>);
  return () => referenceImplementation(kit, trace);
}
