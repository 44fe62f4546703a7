export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex').toUpperCase();

/** For text that `isHex`. */
export const fromHex = (hex: string): Uint8Array => Buffer.from(hex, 'hex');

/** Whether a value is whole bytes of hex, in either case. */
export function isHex(value: unknown): value is string {
  return typeof value === 'string' && value.length % 2 === 0 && !/[^0-9a-f]/i.test(value);
}
