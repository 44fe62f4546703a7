import 'vitest';

declare module 'vitest' {
  interface ProvidedContext {
    buildFailure: string;
    childCoverageFolder?: string;
  }
}
