import { InputError } from '../errors.js';
import type { Kit } from '../model/kit.js';
import { Driver } from './driver.js';
import { execImplementation } from './exec.js';
import type { Implementation, ImplementationOptions } from './implementation.js';
import { driverLauncher, moduleLauncher } from './launch.js';
import { referenceImplementation } from './reference.js';

/** Gives a function that makes instances of the chosen implementation; by default, of the reference. */
export function implementationFactory(kit: Kit, options: ImplementationOptions): () => Implementation {
  const { driver, module, exec: command, trace } = options;
  const { exec } = kit;
  if (exec && command !== undefined) {
    const missing = exec.placeholders.find((name) => !command.includes(`{${name}}`));
    if (missing) throw new InputError(`the command for --exec must hold {${missing}}`);
    return () => execImplementation(exec, command, options.timeout);
  }
  const launcher =
    module !== undefined ? moduleLauncher(module) : driver !== undefined && driverLauncher(driver);
  return () => (launcher ? new Driver(kit.name, launcher, options) : referenceImplementation(kit, trace));
}
