import { closeSync, openSync, readSync } from 'node:fs';

/** It is read through its descriptor, since the path cannot be opened on Windows, or if it is a socket. */
export const STANDARD_INPUT = '/dev/stdin';
const RETRY_MS = 5;

export function openToRead(file: string): number {
  return file === STANDARD_INPUT ? 0 : openSync(file, 'r');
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
