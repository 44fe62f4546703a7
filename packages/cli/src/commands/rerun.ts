import { inlineTextOf, type Result, shellCommand } from '@conformkit/core/internal';

/** cmd.exe takes 8,191 characters, which is the least of the usual shells. */
const MAX_COMMAND = 8000;

/** A disagreement holds one side's answer, which both were asked without. */
function questionOf(result: Result): Result {
  const { asked } = result;
  if (!asked) return result;
  const { input = result.input, expected, mayReject } = asked;
  return { ...result, input, expected, mayReject, rejects: undefined };
}

/** A command that holds the case itself, unless that makes it too long. */
export function commandWithCase(words: readonly string[], result: Result): string | undefined {
  const command = shellCommand([...words, '--case', inlineTextOf(questionOf(result))]);
  return command.length <= MAX_COMMAND ? command : undefined;
}
