import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';

export const STANDARD_INPUT = '/dev/stdin';
const RETRY_MS = 5;

/** Standard input has no path on Windows, and cannot be opened if it is a socket, so its descriptor is used. */
export function openToRead(file: string): number {
  if (file !== STANDARD_INPUT) return openSync(file, 'r');
  // A redirected file is opened anew, so that it can be read twice like any other.
  return fstatSync(0, { bigint: true }).isFile() && existsSync(file) ? openSync(file, 'r') : 0;
}

export function closeAfterReading(descriptor: number): void {
  if (descriptor !== 0) closeSync(descriptor);
}

/** Waits for some bytes and puts them at the start of `buffer`. Gives their number, which is 0 at the end. */
export function readSome(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      // Another process may have left standard input in non-blocking mode.
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
