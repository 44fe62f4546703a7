// The driver and the glue exchange one line each way:
//
//   encode <schema index> <message name> <token>...   ok <hex>
//   decode <schema index> <hex>                       ok <message name> <token>...
//
// On failure the glue replies `error <text>` (the code refused), `crash <text>`, or `unsupported <text>` (its
// setters cannot be given this value). The hex of an empty message is empty. Tokens follow the schema's order:
//
//   integer, char    decimal, unsigned where the type is
//   float, double    `f` and the 16 hex digits of the value as a double
//   text, var-data   `x` and hex. Text to encode is not padded, and may be too long.
//   array            its items
//   enum             the name of its value, or from `decode` `#` and a code that has no name
//   set              `s` and a 0 or 1 for each choice
//   composite        its members
//   group            its count, then its entries
//   constant         only from `decode`
//   `~`              the null of one number, item, enum or text, never of a whole composite or array
//   `-`              only from `decode`: a whole part that the message's version lacks, or that has no getter

export const NULL = '~';
export const ABSENT = '-';

export function floatToken(value: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return `f${bytes.toString('hex')}`;
}

export const floatIn = (token: string): number => Buffer.from(token.slice(1), 'hex').readDoubleBE();

export const bytesToken = (bytes: Uint8Array): string => `x${Buffer.from(bytes).toString('hex')}`;

export const bytesIn = (token: string): Buffer => Buffer.from(token.slice(1), 'hex');
