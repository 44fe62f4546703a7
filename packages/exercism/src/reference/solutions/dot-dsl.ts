import { ExerciseError, type Solution } from '../solution.js';

type Attributes = Record<string, string | number | boolean>;

function attributeIn(text: string | undefined): Attributes {
  if (text === undefined) return {};
  const [, name, value] = /^\s*(\w+)\s*=\s*("[^"]*"|[\w-]+)\s*$/.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new ExerciseError('invalid attribute');
  if (value.startsWith('"')) return { [name]: value.slice(1, -1) };
  if (value === 'true' || value === 'false') return { [name]: value === 'true' };
  return { [name]: /^-?\d+$/.test(value) ? Number(value) : value };
}

function nodesIn(text: string): string[] {
  const names = text.split('--').map((name) => name.trim());
  if (names.some((name) => !/^\S+$/.test(name))) throw new ExerciseError('invalid edge');
  if (names.some((name) => !/^[a-z\d]+$/i.test(name)))
    throw new ExerciseError('node name must be alphanumeric');
  return names;
}

function merge(owners: Map<string, Attributes>, key: string, added: Attributes): void {
  owners.set(key, { ...owners.get(key), ...added });
}

/** The reference solution to dot-dsl. */
export const solution = {
  parse({ text }: { text: string[] }) {
    const lines = text.map((line) => line.trim()).filter((line) => !/^(\/\/|#|$)/.test(line));
    if (!/^graph\s*\{$/.test(lines.shift() ?? '') || lines.pop() !== '}')
      throw new ExerciseError('invalid graph');
    const nodes = new Map<string, Attributes>();
    const edges = new Map<string, Attributes>();
    const attrs: Attributes = {};
    for (const line of lines) {
      const [, subject = '', bracketed] = /^(.*?)(?:\[(.*)\])?;?$/s.exec(line) ?? [];
      const attribute = attributeIn(bracketed);
      const names = subject === '' ? [] : nodesIn(subject);
      if (names.length === 0) Object.assign(attrs, attribute);
      for (const [at, name] of names.entries()) {
        merge(nodes, name, names.length === 1 ? attribute : {});
        if (at > 0) merge(edges, `{${[names[at - 1], name].sort().join(' ')}}`, attribute);
      }
    }
    return { nodes: Object.fromEntries(nodes), edges: Object.fromEntries(edges), attrs };
  },
} satisfies Solution;
