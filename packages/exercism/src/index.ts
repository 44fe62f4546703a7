export { ExerciseError, type Solution } from './reference/solution.js';
export { solutions } from './reference/solutions.js';
