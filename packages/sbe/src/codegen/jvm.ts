/** These programs are short-lived, so a quick start counts for more than the best machine code. */
export const JVM_OPTIONS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** A request to one of the kit's Java programs. Any path is one word in base64. */
export const wordsFor = (values: readonly string[]): string =>
  values.map((value) => Buffer.from(value).toString('base64')).join(' ');
