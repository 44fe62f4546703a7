export const RELATIVE_PATH =
  'a relative path that stays in its folder, with / between its parts, such as "a/b.txt"';

/** Whether a path stays inside the folder that it is joined to, on every operating system. */
export function staysInside(path: string): boolean {
  return !/[\\\0]|^[a-z]:/i.test(path) && path.split('/').every((part) => part !== '' && part !== '..');
}
