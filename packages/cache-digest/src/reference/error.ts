/** The input cannot be encoded, or is not a well-formed digest, header or frame. */
export class CacheDigestError extends Error {
  override readonly name = 'CacheDigestError';
}

/** A value as a message shows it, cut to a readable length. */
export function quote(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 100 ? `${value.slice(0, 100)}…` : value);
}

export function checkBytes(value: unknown, name: string): void {
  if (!(value instanceof Uint8Array)) {
    throw new CacheDigestError(`expected ${name} as a Uint8Array, found ${quote(value)}`);
  }
}
