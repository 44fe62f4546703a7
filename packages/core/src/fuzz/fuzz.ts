import { randomInt } from 'node:crypto';
import { implementationFactory } from '../implementations/factory.js';
import type { Kit } from '../model/kit.js';
import type { Report } from '../model/report.js';
import { checkOptions } from '../run/check-options.js';
import { Judge } from '../run/judge.js';
import { configureKit } from '../run/kit-options.js';
import { generatedSource, generationOf } from '../search/generated-source.js';
import { SEARCH_SHAPES, type SearchOptions } from '../search/options.js';
import { type Search, type Started, search } from '../search/search.js';

export async function fuzz(plainKit: Kit, options: SearchOptions): Promise<Report> {
  checkOptions(options, SEARCH_SHAPES);
  const { seed = randomInt(2 ** 31) } = options;
  const kit = await configureKit(plainKit, options.kitOptions);
  const generation = await generationOf(kit, options, seed);
  const plan: Search = {
    command: 'fuzz',
    suite: 'generated',
    source: generatedSource(generation),
    seed,
    runs: generation.runs,
    sides: [implementationFactory(kit, options)],
    judgeOf(started) {
      const [{ implementation, description }] = started as [Started];
      return new Judge(kit, implementation, description);
    },
  };
  return search(kit, plan, options);
}
