import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';
import { SORTED_NAMES } from '../sorted-names.js';

// How case and accents sort is left open, so every name is one capital and small letters.
const GRADES = Array.from({ length: 12 }, (_, at) => at + 1);
const student = (names: number, grades: number[]) =>
  fc.tuple(fc.constantFrom(...SORTED_NAMES.slice(0, names)), fc.constantFrom(...grades));
const schools = eachKind(
  upTo(6, student(4, [1, 2])),
  oneTo(12, student(9, [2, 10])),
  oneTo(40, student(30, [1, 9, 11])),
  oneTo(60, student(30, GRADES)),
);

/** Generated cases of grade-school. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(schools, inTurn('roster', 'grade', 'add'), between(0, 60))
  .map(([students, property, pick]): Draft => {
    const gradeOf = new Map<string, number>();
    const added = students.map(([name, grade]) => !gradeOf.has(name) && Boolean(gradeOf.set(name, grade)));
    const namesIn = (grade: number) => SORTED_NAMES.filter((name) => gradeOf.get(name) === grade);
    if (property === 'add') return { property, input: { students }, expected: added };
    if (property === 'roster') return { property, input: { students }, expected: GRADES.flatMap(namesIn) };
    const desiredGrade = students[pick % (students.length + 1)]?.[1] ?? 3;
    return { property, input: { students, desiredGrade }, expected: namesIn(desiredGrade) };
  });
