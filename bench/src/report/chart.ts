export interface Bar {
  label: string;
  role: 'trunkline' | 'peer' | 'floor';
  value: number;
  /** What stands after the bar. */
  text: string;
}

export interface Panel {
  title: string;
  bars: Bar[];
  /** The value of a bar of full length, unless one is greater. */
  full?: number;
}

const MARGIN = 20;
const PANEL = 430;
const WIDTH = 2 * (MARGIN + PANEL);
const LABEL = 150;
const LONGEST = 150;
const ROW = 22;

// It paints its own background, since a page's theme need not be the one that the browser reports.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --soft: #59636e; --ours: #0969da; --peer: #8c959f; }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --soft: #9198a1; --ours: #4493f8; --peer: #656c76; }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink, #1f2328); }
  .title { font-size: 16px; font-weight: 600; }
  .heading { font-size: 14px; font-weight: 600; }
  .strong { font-weight: 600; }
  .note { fill: var(--soft, #59636e); }
  .paper { fill: var(--paper, #ffffff); }
  .trunkline { fill: var(--ours, #0969da); }
  .peer { fill: var(--peer, #8c959f); }
  .floor { fill: none; stroke: var(--soft, #59636e); stroke-dasharray: 3 2; }
`;

function panel({ title, bars, full = 0 }: Panel, x: number, top: number): string[] {
  const greatest = Math.max(full, ...bars.map((bar) => bar.value));
  const rows = bars.flatMap(({ label, role, value, text }, at) => {
    const y = top + ROW * (at + 1);
    const length = Math.max(1, Math.round((LONGEST * value) / greatest));
    const weight = { trunkline: 'strong', peer: 'plain', floor: 'note' }[role];
    return [
      `<text class="${weight}" x="${x + LABEL - 8}" y="${y}" text-anchor="end">${label}</text>`,
      `<rect class="${role}" x="${x + LABEL}" y="${y - 12}" width="${length}" height="15" rx="2"/>`,
      `<text class="${weight}" x="${x + LABEL + length + 6}" y="${y}">${text}</text>`,
    ];
  });
  return [`<text class="heading" x="${x}" y="${top}">${title}</text>`, ...rows];
}

/** A bar chart in SVG, with its panels two to a row. */
export function chart(title: string, note: string, panels: readonly Panel[]): string {
  const parts = [
    `<text class="title" x="${MARGIN}" y="32">${title}</text>`,
    `<text class="note" x="${MARGIN}" y="52">${note}</text>`,
  ];
  let y = 54;
  for (let first = 0; first < panels.length; first += 2) {
    const row = panels.slice(first, first + 2);
    y += ROW + 12;
    parts.push(...row.flatMap((each, column) => panel(each, MARGIN + column * PANEL, y)));
    y += ROW * Math.max(...row.map(({ bars }) => bars.length));
  }
  const size = `width="${WIDTH}" height="${y + MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${y + MARGIN}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" ${size} rx="8"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
