import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    // Many tests start real processes, which a busy machine slows down.
    testTimeout: 60_000,
  },
});
