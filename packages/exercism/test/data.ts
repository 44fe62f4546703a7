export const uuid = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;

export const dataCase = (n, input, expected, more) => ({
  uuid: uuid(n),
  description: `case ${n}`,
  property: 'echo',
  input,
  expected,
  ...more,
});

/** A canonical-data.json of an exercise with no profile, by its path. */
export const dataFile = (...cases) => ({ 'data/toy/canonical-data.json': { exercise: 'toy', cases } });
