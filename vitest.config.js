import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    // Many tests wait for real processes, which a busy machine slows down.
    maxWorkers: '150%',
    testTimeout: 60_000,
  },
});
