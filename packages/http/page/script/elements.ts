// All text enters the page through `el`, as text nodes.

export type Content = Node | string | false | undefined | readonly Content[];

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Content[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...nodesOf(children));
  return node;
}

function nodesOf(content: Content): (Node | string)[] {
  if (!content) return [];
  return typeof content === 'string' || content instanceof Node ? [content] : content.flatMap(nodesOf);
}

/** One of the elements in `doc-page.ts`. */
export function byId<Kind extends Element>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page lacks #${id}`);
  return found;
}

export function muted(text: string | false | undefined, tag: 'p' | 'small' = 'p'): Content {
  return text && el(tag, { className: 'muted' }, text);
}

export function badge(text: string): HTMLElement {
  return el('span', { className: 'badge' }, text);
}

export function heading(...content: Content[]): HTMLElement {
  return el('h3', {}, content);
}

export function table(headings: string[], rows: Content[][]): HTMLElement {
  const row = (tag: 'th' | 'td', cells: Content[]): Content => el('tr', {}, ...cells.map((cell) => el(tag, {}, cell)));
  return el(
    'table',
    {},
    el('thead', {}, row('th', headings)),
    el('tbody', {}, ...rows.map((cells) => row('td', cells))),
  );
}
