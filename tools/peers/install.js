// Installs the pinned peers into ignored folders here. Exits 1 if a toolchain is missing or fails.
import { spawnSync } from 'node:child_process';

const SBE_TOOL = '.installed/sbe-tool';

const TOOLCHAINS = {
  npm: [['npm', 'install', '--no-package-lock', '--ignore-scripts', '--loglevel=error']],
  python: [
    ['python3', '-m', 'venv', '.installed/python'],
    ['.installed/python/bin/pip', 'install', '--quiet', '--requirement', 'requirements.txt'],
  ],
  java: [
    [
      'mvn',
      '-q',
      '-B',
      '-f',
      'sbe/pom.xml',
      'dependency:copy-dependencies',
      `-DoutputDirectory=../${SBE_TOOL}`,
    ],
    ['javac', '-cp', `${SBE_TOOL}/*`, '-sourcepath', 'sbe', '-d', SBE_TOOL, 'sbe/SbeToolDriver.java'],
  ],
};

function succeeds([program, ...args]) {
  const { status, error } = spawnSync(program, args, { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] });
  if (error) console.error(`${program}: ${error.code === 'ENOENT' ? 'not found' : error.message}`);
  return status === 0;
}

for (const [name, steps] of Object.entries(TOOLCHAINS)) {
  if (steps.every(succeeds)) continue;
  console.error(`The ${name} peers are NOT INSTALLED.`);
  process.exitCode = 1;
}
