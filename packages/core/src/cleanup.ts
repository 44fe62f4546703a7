const pending = new Set<() => void>();

function runPending(): void {
  for (const release of pending) release();
}

/**
 * Makes sure that a synchronous action runs exactly once: when the returned function is called, or else as
 * the process exits.
 */
export function ensureCleanup(action: () => void): () => void {
  const release = (): void => {
    if (!pending.delete(release)) return;
    if (pending.size === 0) process.off('exit', runPending);
    action();
  };
  if (pending.size === 0) process.on('exit', runPending);
  pending.add(release);
  return release;
}
