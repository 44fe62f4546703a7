import type { TextComponent } from '../purl.js';

/**
 * Made-up values in the shapes that an ecosystem uses, which an implementation must accept and keep. Values are
 * divided by spaces, so a space or percent sign in one is written as an escape. A qualifier is `key=value`.
 */
export type Examples = { readonly [component in TextComponent]?: string };

export const UUID = '0b7e61d4-2c58-4a9f-b310-6fe4d85a7c92';
export const COMMIT = 'c41d09e7b6a2f8530d1e94ab7c60f2385ed7b19a';
export const DIGEST = `sha256:${COMMIT}${COMMIT.slice(0, 24)}`;
export const SEMVER = '0.10.0 3.0.0-Beta.1+Build.007';
