import type { Fault, Implementation, Reply } from '../implementations/implementation.js';
import type { Json, JsonObject } from '../json/value.js';
import { formatPath, violationsOf } from '../json/violation.js';
import type { Case } from '../model/case.js';
import type { Kit, Operation, Session } from '../model/kit.js';
import { Announcer } from './announcer.js';
import { Stage } from './stage.js';

/** Carries a reply that is no answer past the kit, which could take it for a rejection. */
class NoAnswer {
  constructor(readonly reply: { unsupported: string } | { fault: Fault }) {}
}

/** How an output breaks its operation's schema, if it does. */
export function shapeProblemIn(
  output: Json,
  operation: Operation | undefined,
): { kind: string; message: string } | undefined {
  if (!operation?.output) return undefined;
  const [violation] = violationsOf(operation.output, JSON.parse(JSON.stringify(output)));
  if (!violation) return undefined;
  const kind = 'the output has the wrong shape';
  return { kind, message: `${kind}: ${formatPath(['output', ...violation.path])}: ${violation.message}` };
}

/** Gets one implementation's replies to cases, one at a time. */
export class Asker {
  readonly #stage = new Stage();
  readonly #session: Session;
  readonly announcer?: Announcer;

  constructor(
    kit: Kit,
    private readonly implementation: Implementation,
    readonly description: JsonObject,
  ) {
    this.announcer = Announcer.of(kit, implementation, description);
    this.#session = {
      description,
      stage: (files) => this.#stage.put(files),
      unsupported(reason) {
        throw new NoAnswer({ unsupported: reason });
      },
      async call(op: string, input: Json) {
        const reply = await implementation.call(op, input);
        if ('fault' in reply || 'unsupported' in reply) throw new NoAnswer(reply);
        return reply;
      },
    };
  }

  /** Without an `ask` function, a case is one call. */
  async ask(testCase: Case, way: Pick<Operation, 'ask'> | undefined): Promise<Reply> {
    const fault = this.announcer && (await this.announcer.before(testCase));
    if (fault) return { fault };
    if (!way?.ask) return this.implementation.call(testCase.op, testCase.input);
    try {
      return this.#stage.unplaced(await way.ask(testCase, this.#session));
    } catch (error) {
      if (error instanceof NoAnswer) return this.#stage.unplaced(error.reply);
      throw error;
    }
  }

  /** Removes the staged files. */
  clear(): void {
    this.#stage.clear();
    this.announcer?.clear();
  }
}
