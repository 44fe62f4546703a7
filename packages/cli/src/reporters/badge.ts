import { type Report, verdictOf } from '@conformkit/core/internal';
import { inline } from '../terminal/text.js';
import { tallyOf } from './tally.js';
import { xml } from './xml.js';

const CHARACTER_WIDTH = 6.5;
const PADDING = 7;
const COLOURS = { green: '#1a7f37', amber: '#9a6700', red: '#cf222e', grey: '#6e7781' };

function part(text: string, x: number, fill: string): { width: number; markup: string } {
  const length = Math.ceil([...text].length * CHARACTER_WIDTH);
  const width = length + 2 * PADDING;
  const label = `<text x="${x + PADDING}" y="14" fill="#fff" textLength="${length}">${xml(text)}</text>`;
  return { width, markup: `<rect x="${x}" width="${width}" height="20" fill="${fill}"/>${label}` };
}

function colourOf(verdict: number, allPassed: boolean): string {
  if (verdict === 2) return COLOURS.grey;
  if (verdict === 1) return COLOURS.red;
  return allPassed ? COLOURS.green : COLOURS.amber;
}

export function badge(report: Report): string {
  const { pass, total, unclaimed } = tallyOf(report);
  const verdict = verdictOf(report);
  const name = inline(report.kit);
  const score = verdict === 2 ? 'no verdict' : `${pass}/${total + (report.incomplete?.notRun ?? 0)} pass`;
  const left = part(name, 0, '#444');
  const right = part(score, left.width, colourOf(verdict, total > 0 && pass === total));
  const note = `${unclaimed} not claimed`;
  const parts = [left, right, ...(unclaimed > 0 ? [part(note, left.width + right.width, COLOURS.grey)] : [])];
  const width = parts.reduce((sum, each) => sum + each.width, 0);
  const title = xml(`${name}: ${score}${unclaimed > 0 ? `, ${note}` : ''}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${title}" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11"><title>${title}</title>${parts.map(({ markup }) => markup).join('')}</svg>\n`;
}
