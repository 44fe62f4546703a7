/** A vitest reporter that prints a NOT RUN line for every skipped test, however it was skipped. */
export default class SkipReporter {
  /** @param {readonly import('vitest/node').TestModule[]} modules */
  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const test of module.children.allTests()) {
        const result = test.result();
        if (result.state === 'skipped')
          console.log(`\nNOT RUN: "${test.name}" ${result.note ?? 'was skipped'}`);
      }
    }
  }
}
