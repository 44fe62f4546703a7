// Finds the links and headings of a Markdown page.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Slugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** @typedef {import('mdast').Nodes} Node */

/**
 * @param {Node} node
 * @returns {Node[]}
 */
const flatten = (node) => [node, ...('children' in node ? node.children.flatMap(flatten) : [])];

/** @param {Node} node */
export const plainText = (node) =>
  flatten(node)
    .map((part) => (part.type === 'text' || part.type === 'inlineCode' ? part.value : ''))
    .join('');

/** @param {string} text */
export const headingsOf = (text) =>
  flatten(fromMarkdown(text))
    .filter((node) => node.type === 'heading')
    .map(plainText);

/**
 * The relative links and images in the text of the file `page`, each with the absolute path that it leads to.
 * @param {string} text
 * @param {string} page
 */
export function linksOf(text, page) {
  const nodes = flatten(fromMarkdown(text));
  const definitions = nodes.filter((node) => node.type === 'definition');
  return nodes.flatMap((node) => {
    const isReference = node.type === 'linkReference' || node.type === 'imageReference';
    const holder = isReference ? definitions.find(({ identifier }) => identifier === node.identifier) : node;
    if (!holder || !('url' in holder) || node.type === 'definition') return [];
    if (/^([a-z][a-z+.-]*:|\/\/)/i.test(holder.url)) return [];
    const [path, anchor] = holder.url.split('#');
    const file = path ? resolve(dirname(page), decodeURIComponent(path)) : page;
    return [{ node, url: holder.url, file, anchor }];
  });
}

/** @param {string} page */
function anchorsOf(page) {
  const slugger = new Slugger();
  return headingsOf(readFileSync(page, 'utf8')).map((heading) => slugger.slug(heading));
}

/**
 * The page's relative links that lead to no file, to no heading, or out of the folder `within`.
 * @param {string} page
 * @param {string} within
 */
export function brokenLinks(page, within) {
  return linksOf(readFileSync(page, 'utf8'), page)
    .filter(({ file, anchor }) => {
      if (!file.startsWith(within) || !existsSync(file)) return true;
      return anchor && file.endsWith('.md') && !anchorsOf(file).includes(decodeURIComponent(anchor));
    })
    .map(({ url }) => `${page}: ${url}`);
}
