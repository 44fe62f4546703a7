import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let current: AbortController | undefined;
let exitCode: number | undefined;

/** Turns signals into orderly exits, so that child processes and temporary files are cleaned up. */
export function watchSignals(): void {
  for (const name of SIGNALS) {
    process.on(name, () => {
      exitCode ??= 128 + constants.signals[name];
      // A launcher such as npx passes on a Ctrl-C that the terminal has already sent, so a repeat is ignored.
      if (current) current.abort();
      else process.exit(exitCode);
    });
  }
}

/** After this call, Ctrl-C aborts the returned signal instead of exiting, so the command can still report. */
export function interruptSignal(): AbortSignal {
  current ??= new AbortController();
  return current.signal;
}

/** The shell's exit code for the signal that was received, if one was. */
export function interruptExitCode(): number | undefined {
  return exitCode;
}
