import type { Solution } from '../solution.js';

type Student = [name: string, grade: number];

const accepted = (students: Student[]): boolean[] =>
  students.map(([name], at) => students.findIndex(([other]) => other === name) === at);

function enrolled(students: Student[]): Student[] {
  const isAccepted = accepted(students);
  return students
    .filter((_, at) => isAccepted[at])
    .sort((a, b) => a[1] - b[1] || a[0].localeCompare(b[0], 'en'));
}

/** The reference solution to grade-school. */
export const solution = {
  add: ({ students }: { students: Student[] }) => accepted(students),
  roster: ({ students }: { students: Student[] }) => enrolled(students).map(([name]) => name),
  grade: ({ students, desiredGrade }: { students: Student[]; desiredGrade: number }) =>
    enrolled(students)
      .filter(([, grade]) => grade === desiredGrade)
      .map(([name]) => name),
} satisfies Solution;
