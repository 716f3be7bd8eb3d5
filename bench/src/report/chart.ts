import { CONTESTS, lead, type Standing, TRANSPORTS } from '../contests.ts';
import { number, times } from './cells.ts';

const WIDTH = 760;
const LEFT = 180;
const LONGEST = 400;
const ROW = 22;

// It paints its own background, since a page's theme need not be the one that the browser reports.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --soft: #59636e; --ours: #0969da; --peer: #8c959f; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --soft: #9198a1; --ours: #4493f8; --peer: #656c76; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink, #1f2328); }
  .title { font-size: 16px; font-weight: 600; }
  .strong { font-weight: 600; }
  .note { fill: var(--soft, #59636e); }
  .paper { fill: var(--paper, #ffffff); }
  .trunkline { fill: var(--ours, #0969da); }
  .peer { fill: var(--peer, #8c959f); }
  .floor { fill: none; stroke: var(--soft, #59636e); stroke-dasharray: 3 2; }
`;

/** A bar chart of small calls a second, with a group for each transport. */
export function chart(standings: readonly Standing[]): string {
  const title = 'Calls a second, with 256 small calls in flight';
  const parts = [
    `<text class="title" x="20" y="32">${title}</text>`,
    '<text class="note" x="20" y="52">Each transport has its own scale. Multiples are of its fastest peer. A bare loop checks nothing.</text>',
  ];
  let y = 62;
  for (const { transport } of CONTESTS) {
    const group = standings.filter((each) => each.transport === transport && each.workload === 'small');
    const fastest = Math.max(...group.map((each) => each.rate));
    y += ROW;
    parts.push(`<text class="strong" x="20" y="${y}">${TRANSPORTS[transport]}</text>`);
    for (const standing of group.toSorted((a, b) => b.rate - a.rate)) {
      const { role, label, rate } = standing;
      const length = Math.max(1, Math.round((LONGEST * rate) / fastest));
      const weight = { trunkline: 'strong', peer: 'plain', floor: 'note' }[role];
      const multiple = role === 'trunkline' ? ` · ${times(lead(standing, standings))}` : '';
      y += ROW;
      parts.push(
        `<text class="${weight}" x="${LEFT - 10}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect class="${role}" x="${LEFT}" y="${y - 12}" width="${length}" height="15" rx="2"/>`,
        `<text class="${weight}" x="${LEFT + length + 8}" y="${y}">${number(rate)}${multiple}</text>`,
      );
    }
    y += 8;
  }
  const size = `width="${WIDTH}" height="${y + 14}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${y + 14}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" ${size} rx="8"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
