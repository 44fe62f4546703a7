import type { Clue, Cluster } from './cluster.js';
import type { Evidence } from './evidence.js';

interface Link<C extends Clue> {
  pair: [Cluster<C>, Cluster<C>];
  affinity: number;
}

/** Joins groups of failures, the likeliest two first, for as long as the evidence is for it. */
export function joinByCause<C extends Clue>(groups: readonly C[][], evidence: Evidence): Cluster<C>[] {
  let clusters: Cluster<C>[] = [];
  let links: Link<C>[] = [];
  const add = (clues: C[]): void => {
    const cluster = evidence.clusterOf(clues);
    for (const other of clusters) {
      const affinity = evidence.affinity(other, cluster);
      if (affinity > 0) links.push({ pair: [other, cluster], affinity });
    }
    clusters.push(cluster);
  };
  for (const group of groups) add(group);
  while (links.length > 0) {
    const { pair } = links.reduce((best, link) => (link.affinity > best.affinity ? link : best));
    clusters = clusters.filter((cluster) => !pair.includes(cluster));
    links = links.filter((link) => !pair.includes(link.pair[0]) && !pair.includes(link.pair[1]));
    add(pair.flatMap(({ clues }) => clues));
  }
  return clusters;
}

export function groupedBy<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
