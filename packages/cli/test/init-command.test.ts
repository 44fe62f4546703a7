import { expect, test } from 'vitest';
import { driverCommand } from '../src/commands/init.ts';

test.for([
  ['python', 'linux', "python3 'my driver/driver.py'"],
  ['python', 'win32', 'python "my driver\\driver.py"'],
  ['java', 'win32', 'java -cp "my driver\\target\\classes;my driver\\target\\dependency\\*" Driver'],
])('the %s starter on %s', ([language, platform, command]) => {
  expect(driverCommand(language, 'my driver', platform)).toContain(command);
});
