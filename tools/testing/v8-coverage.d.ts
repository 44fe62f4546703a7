// The package has no types of its own.
declare module '@bcoe/v8-coverage' {
  export interface ProcessCov {
    result: import('node:inspector').Profiler.ScriptCoverage[];
  }
  export function mergeProcessCovs(processes: ProcessCov[]): ProcessCov;
}
