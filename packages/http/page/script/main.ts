// The page's entry: the list of methods, its search, and which method is open.
import type { DocPageSettings } from '../settings.ts';
import { type Description, discover } from './discover.ts';
import { badge, byId, type Content, el, muted } from './elements.ts';
import { methodView } from './method-view.ts';
import { type Doc, type Method, resolve } from './openrpc.ts';
import { type Endpoint, isXml } from './request.ts';
import { token } from './token.ts';

interface Entry {
  link: HTMLAnchorElement;
  /** What the search looks in. */
  text: string;
  draw(): HTMLElement;
  /** Once opened it stays, with what was typed into it. */
  view?: HTMLElement;
}

const main = byId('main', HTMLElement);
const list = byId('endpoints', HTMLElement);
const searchField = byId('search', HTMLInputElement);

const settings: DocPageSettings = JSON.parse(byId('settings', HTMLScriptElement).text);
const segments = location.pathname.split('/').filter(Boolean);
const base = [location.origin, ...segments.slice(0, segments.length - settings.depth)].join('/');
const endpoints: Endpoint[] = settings.endpoints.map((each) => ({ ...each, url: base + encodeURI(each.path) }));

let entries: Entry[] = [];
/** Aborted when the entries are replaced, which ends their calls. */
let listed = new AbortController();
let described = '';
let loads = 0;

/** `books` for both `books.get` and `books/{id}`, and nothing for `ping`. */
function prefixOf(name: string): string {
  const fixed = name.replace(/\/\{.*/s, '/');
  return /^([^/]+)\.[^./]/.exec(fixed)?.[1] ?? /^([^/]+)\//.exec(fixed)?.[1] ?? '';
}

function linkTo(endpoint: Endpoint, doc: Doc, method: Method): HTMLElement {
  const query = new URLSearchParams({ ...(endpoints.length > 1 && { endpoint: endpoint.path }), method: method.name });
  const link = el('a', { href: `#${query}` }, el('code', {}, method.name), muted(method.summary, 'small'));
  const text = [endpoint.path, method.name, method.summary, method.description].join(' ').toLowerCase();
  entries.push({ link, text, draw: () => methodView(endpoint, doc, method, listed.signal) });
  return link;
}

function groupsOf(endpoint: Endpoint, doc: Doc): Content {
  const groups = new Map<string, Method[]>();
  for (const method of doc.methods.map((node) => resolve(doc, node))) {
    const prefix = prefixOf(method.name);
    groups.set(prefix, [...(groups.get(prefix) ?? []), method]);
  }
  return Array.from(groups, ([prefix, methods]) => {
    const links = methods.map((method) => linkTo(endpoint, doc, method));
    return prefix ? el('details', { open: true }, el('summary', {}, prefix), links) : links;
  });
}

function endpointList(endpoint: Endpoint, { doc, problem }: Description): HTMLElement {
  const title = el('h2', {}, new URL(endpoint.url).pathname, isXml(endpoint) && badge('XML-RPC'));
  return el('section', {}, title, muted(problem ?? doc?.info?.description), doc && groupsOf(endpoint, doc));
}

function show(): void {
  const current = entries.find(({ link }) => link.hash === location.hash) ?? entries[0];
  for (const { link } of entries) link.ariaCurrent = link === current?.link ? 'page' : null;
  if (current) current.view ??= current.draw();
  main.replaceChildren(current?.view ?? el('p', { className: 'muted' }, 'There are no methods to show.'));
}

function openMethod(): void {
  show();
  main.querySelector('h2')?.focus();
}

function search(): void {
  const words = searchField.value.toLowerCase().split(/\s+/);
  for (const { link, text } of entries) link.hidden = !words.every((word) => text.includes(word));
  for (const group of list.querySelectorAll('details')) {
    group.hidden = !group.querySelector('a:not([hidden])');
    if (searchField.value) group.open = true;
  }
  const noneMatches = entries.length > 0 && entries.every(({ link }) => link.hidden);
  byId('no-match', HTMLElement).textContent = noneMatches ? 'No method matches.' : '';
}

async function load(): Promise<void> {
  const mine = ++loads;
  const answers = await Promise.all(endpoints.map((endpoint) => discover(endpoint, token())));
  if (mine !== loads || JSON.stringify(answers) === described) return;
  described = JSON.stringify(answers);
  const info = answers.find(({ doc, problem }) => doc && !problem)?.doc?.info;
  const title = settings.title ?? info?.title ?? 'API';
  document.title = title;
  byId('title', HTMLElement).replaceChildren(
    title,
    info?.version && info.version !== '0.0.0' ? badge(info.version) : '',
  );
  listed.abort();
  listed = new AbortController();
  entries = [];
  list.replaceChildren(...endpoints.map((endpoint, at) => endpointList(endpoint, answers[at] ?? {})));
  search();
  show();
}

byId('sign-in', HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  void load();
};
searchField.oninput = search;
searchField.onkeydown = (event) => {
  if (event.key === 'Enter') entries.find(({ link }) => !link.hidden)?.link.click();
};
// A link to the open method changes no hash.
list.onclick = (event) => {
  if (!(event.target instanceof Element) || event.target.closest('a')?.hash !== location.hash) return;
  event.preventDefault();
  openMethod();
};
addEventListener('hashchange', openMethod);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || document.activeElement?.matches('input, textarea')) return;
  event.preventDefault();
  searchField.select();
  searchField.focus();
});
void load();
