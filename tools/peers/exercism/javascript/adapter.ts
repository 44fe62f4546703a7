/**
 * What an adapter may use of one exercise: the exports of its proof, the fields of its inputs over all its
 * properties, and the properties that reach an adapter which asks for the name.
 */
export interface Exercise<Proof, Input, Property extends string = string> {
  proof: Proof;
  input: Input;
  property: Property;
}

type AnyExercise = Exercise<unknown, unknown>;

/** The name of an export to call with the input's values, or a function that computes the output. */
export type Adapter<E extends AnyExercise> =
  string | ((proof: E['proof'], input: E['input'], property: E['property']) => unknown);

/** Adapters by exercise slug, then by property. `*` stands for every other property. */
export type Adapters<Exercises extends Record<keyof Exercises, AnyExercise>> = {
  [Slug in keyof Exercises]: Record<string, Adapter<Exercises[Slug]>>;
};

/** An object with methods that are chosen by name at run time. */
export type Methods<Name extends string, Args extends unknown[], Result = unknown> = Record<
  Name,
  (...args: Args) => Result
>;
