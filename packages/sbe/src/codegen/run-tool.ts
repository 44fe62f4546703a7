import { spawn } from 'node:child_process';
import { InputError } from '@conformkit/core';

export interface ToolResult {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface ToolOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  input?: string;
  shell?: boolean;
}

/** Runs a compiler or a generator to its end. Throws `InputError` if it is not installed. */
export function runTool(command: readonly string[], options: ToolOptions = {}): Promise<ToolResult> {
  const [program = '', ...args] = command;
  const { cwd, env, input = '', shell } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, shell, env: { ...process.env, ...env } });
    const printed = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        printed[stream] += text;
      });
    }
    child.on('error', (error: NodeJS.ErrnoException) => {
      const problem = error.code === 'ENOENT' ? 'it is not on the PATH' : error.message;
      reject(new InputError(`cannot run ${program}: ${problem}`));
    });
    child.on('close', (code) => resolve({ code, ...printed }));
    // A tool need not read its input.
    child.stdin.on('error', () => {}).end(input);
  });
}
