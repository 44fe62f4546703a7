/**
 * An exercise's functions, by property. Each takes the case's input as one object. Integers that the profile calls
 * big are bigints, and functions that the data gives as text are real ones.
 */
export type Solution = Readonly<Record<string, (input: never) => unknown>>;

/** How a solution refuses an input. */
export class ExerciseError extends Error {
  override readonly name = 'ExerciseError';
}

/** Runs a list of operations, giving for each its value, null if it has none, or `{error}` if it is refused. */
export function eachStep<Step>(steps: readonly Step[], run: (step: Step) => unknown): unknown[] {
  return steps.map((step) => {
    try {
      return run(step) ?? null;
    } catch (error) {
      if (error instanceof ExerciseError) return { error: error.message };
      throw error;
    }
  });
}
