/** The part of the page's script that draws it. All text goes in through `el`, as text nodes. */
export const VIEW_SCRIPT = String.raw`
const MAX_STREAM_LINES = 200;
const STRUCTURES = { 'by-name': 'by name', 'by-position': 'by position' };

const $ = (id) => document.getElementById(id);
const token = () => $('token').value.trim().replace(/^Bearer +/i, '');
const settings = JSON.parse($('settings').textContent);
const segments = location.pathname.split('/').filter(Boolean);
const base = [location.origin, ...segments.slice(0, segments.length - settings.depth)].join('/');
const endpoints = settings.endpoints.map((each) => ({ ...each, url: base + encodeURI(each.path) }));

/** Each method's link, and its view once opened, which keeps what was typed into it. */
let entries = [];
let described = '';
let loads = 0;

function el(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(Boolean));
  return node;
}

const muted = (text, tag = 'p') => text && el(tag, { className: 'muted' }, text);
const badge = (text) => el('span', { className: 'badge' }, text);
const heading = (text, ...more) => el('h3', {}, text, ...more);

function table(headings, rows) {
  const row = (tag, cells) => el('tr', {}, cells.map((cell) => el(tag, {}, cell)));
  return el('table', {}, el('thead', {}, row('th', headings)), el('tbody', {}, rows.map((cells) => row('td', cells))));
}

function fieldTable(doc, fields) {
  const rows = fields.flatMap((field) => rowsOf(doc, field));
  return table(
    ['Name', 'Type', 'Description'],
    rows.map(({ name, required, type, about, rules }) => [
      [el('code', {}, name), muted(!required && 'optional', 'small')],
      el('code', { className: 'type' }, type),
      [about, muted(rules, 'small')],
    ]),
  );
}

function methodView(endpoint, doc, method) {
  const params = (method.params ?? []).map((param) => resolve(doc, param));
  const errors = (method.errors ?? []).map((error) => resolve(doc, error));
  const whole = method['x-params'];
  const inName = (method['x-placeholders'] ?? []).map((name) => ({
    name: '{' + name + '}', required: true, schema: { type: 'string' }, description: 'Goes in the name of the method.',
  }));
  const hasRest = params.length > 0 && whole?.additionalItems;
  const listed = hasRest ? [...params, { name: '…', schema: whole.additionalItems, description: 'Any number more, by position.' }] : params;
  const fields = [...inName, ...(whole && !hasRest ? [{ name: 'params', required: typeText(whole) !== 'any', schema: whole }] : listed)];
  const errorData = errors.filter((error) => error.data?.['x-data-schema']).map((error) => ({
    name: error.code + ' data', required: true, schema: error.data['x-data-schema'],
  }));
  const result = { ...resolve(doc, method.result), required: true };
  const tags = [method['x-stream'] && 'stream', method.deprecated && 'deprecated'].filter(Boolean);
  const contexts = (method['x-contexts'] ?? []).filter((name) => name !== 'default').map((name) => 'context: ' + name);
  return el('article', {},
    el('section', {},
      muted('POST ' + endpoint.url),
      el('h2', { tabIndex: -1 }, method.name),
      [...tags, ...contexts].map(badge),
      [method.summary, method.description].map((text) => text && el('p', { className: 'prose' }, text)),
      heading('Params', muted(params.length > 0 && (STRUCTURES[method.paramStructure] ?? 'by name or position'), 'small')),
      fields.length > 0 ? fieldTable(doc, fields) : muted('None.'),
      method['x-upload'] && [heading('Upload'), fieldTable(doc, [{ name: 'item', required: true, schema: method['x-upload'] }])],
      heading('Result'),
      method.result ? fieldTable(doc, [result]) : muted('None.'),
      errors.length > 0 && [
        heading('Errors'),
        table(['Code', 'Message'], errors.map(({ code, message }) => [el('code', {}, String(code)), message])),
        errorData.length > 0 && fieldTable(doc, errorData),
      ],
    ),
    callForm(endpoint, method, JSON.stringify(exampleParams(doc, method, params), null, 2) ?? ''),
  );
}

function callForm({ url }, method, example) {
  const streams = method['x-stream'];
  const name = method['x-placeholders'] && el('input', { value: method.name, spellcheck: false });
  const rows = Math.min(Math.max(example.split('\n').length, 3), 14);
  const params = el('textarea', { value: example, rows, spellcheck: false, autocapitalize: 'off', placeholder: '[ ] or { }' });
  const curl = el('pre', { className: 'curl', ariaLabel: 'curl', role: 'group' });
  const reply = el('pre', { ariaLabel: 'Reply', role: 'group', tabIndex: 0, hidden: true });
  const status = el('output');
  const send = el('button', { className: 'primary' }, 'Send');
  const stop = el('button', { type: 'button', hidden: true, onclick: () => running.abort() }, 'Stop');
  const copy = el('button', { type: 'button', onclick: copyCurl }, 'Copy');
  let running;

  const report = (text, className = '') => Object.assign(status, { value: text, className });
  const display = (text) => Object.assign(reply, { textContent: text, hidden: !text });

  function prepare() {
    copy.textContent = 'Copy';
    try {
      const body = requestText(name?.value ?? method.name, params.value, streams);
      curl.textContent = curlLine(url, body, token(), streams);
      return { body };
    } catch (error) {
      return { problem: (curl.textContent = 'The params are not valid JSON: ' + error.message) };
    }
  }

  async function copyCurl() {
    getSelection().selectAllChildren(curl);
    // The clipboard is there only for HTTPS and localhost.
    const copied = await navigator.clipboard?.writeText(curl.textContent).then(() => true, () => false);
    copy.textContent = copied ? 'Copied' : 'Selected';
  }

  /** Shows the reply, and returns its last message. */
  async function read(response) {
    if (!response.headers.get('content-type')?.includes('ndjson')) {
      const text = await response.text();
      display(replyOf(text) ? indent(text) : text);
      return text;
    }
    let lines = [];
    for await (const more of linesOf(response)) {
      lines = lines.concat(more).slice(-MAX_STREAM_LINES);
      display(lines.map(itemText).join('\n')).scrollTop = reply.scrollHeight;
      // A stream that never pauses must still let Stop be pressed.
      await new Promise((resolve) => setTimeout(resolve));
    }
    return lines.at(-1);
  }

  async function call(event) {
    event.preventDefault();
    const { body, problem } = prepare();
    if (problem) return report(problem, 'bad');
    running?.abort();
    const mine = (running = new AbortController());
    const start = performance.now();
    display('');
    report('Calling…');
    stop.hidden = false;
    let outcome;
    try {
      const response = await post(url, body, token(), mine.signal);
      const last = replyOf(await read(response));
      const verdict = last ? (last.error ? 'Error ' + last.error.code : 'OK') : 'No reply, HTTP ' + response.status;
      outcome = [verdict + ' · ' + Math.round(performance.now() - start) + ' ms', verdict === 'OK' ? 'good' : 'bad'];
    } catch (error) {
      outcome = mine.signal.aborted ? ['Stopped'] : ['The call failed: ' + error.message, 'bad'];
    }
    if (running !== mine) return;
    report(...outcome);
    if (document.activeElement === stop) send.focus();
    stop.hidden = true;
  }

  const onkeydown = (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) call(event);
  };
  $('token').addEventListener('input', prepare);
  prepare();
  return el('form', { onsubmit: call, oninput: prepare, onkeydown },
    heading('Try it', muted('Ctrl+Enter sends', 'small')),
    name && el('label', {}, 'Method', name),
    el('label', {}, 'Params, as JSON', params),
    el('div', { className: 'row' }, send, stop, status),
    reply,
    el('div', { className: 'row spread' }, heading('curl'), copy),
    curl,
  );
}

function endpointList(endpoint, { doc, problem }) {
  const links = (doc?.methods ?? []).map((node) => {
    const method = resolve(doc, node);
    const hash = '#' + new URLSearchParams({ ...(endpoints.length > 1 && { endpoint: endpoint.path }), method: method.name });
    const link = el('a', { href: hash }, el('code', {}, method.name), muted(method.summary, 'small'));
    const text = [endpoint.path, method.name, method.summary, method.description].join(' ').toLowerCase();
    entries.push({ hash, link, text, draw: () => methodView(endpoint, doc, method) });
    return link;
  });
  const note = problem ?? doc.info?.description;
  return el('section', {}, el('h2', {}, new URL(endpoint.url).pathname), muted(note), links);
}

function show() {
  const current = entries.find(({ hash }) => hash === location.hash) ?? entries[0];
  for (const { link } of entries) link.ariaCurrent = link === current.link ? 'page' : null;
  if (current) current.view ??= current.draw();
  $('main').replaceChildren(current?.view ?? muted('There are no methods to show.'));
}

function open() {
  show();
  $('main').querySelector('h2')?.focus();
}

function search() {
  const words = $('search').value.toLowerCase().split(/\s+/);
  for (const { link, text } of entries) link.hidden = !words.every((word) => text.includes(word));
  $('no-match').textContent = entries.length > 0 && entries.every(({ link }) => link.hidden) ? 'No method matches.' : '';
}

async function load() {
  const mine = ++loads;
  const answers = await Promise.all(endpoints.map((endpoint) => discover(endpoint, token())));
  if (mine !== loads || JSON.stringify(answers) === described) return;
  described = JSON.stringify(answers);
  const info = answers.find(({ doc }) => doc)?.doc.info;
  document.title = settings.title ?? info?.title ?? 'API';
  $('title').replaceChildren(settings.title ?? document.title, info?.version && info.version !== '0.0.0' ? badge(info.version) : '');
  entries = [];
  $('endpoints').replaceChildren(...endpoints.map((endpoint, at) => endpointList(endpoint, answers[at])));
  search();
  show();
}

$('sign-in').onsubmit = (event) => (event.preventDefault(), load());
$('search').oninput = search;
$('search').onkeydown = (event) => {
  if (event.key === 'Enter') entries.find(({ link }) => !link.hidden)?.link.click();
};
// A link to the open method changes no hash.
$('endpoints').onclick = (event) => {
  if (event.target.closest('a')?.hash !== location.hash) return;
  event.preventDefault();
  open();
};
addEventListener('hashchange', open);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target.matches('input, textarea')) return;
  event.preventDefault();
  $('search').select();
  $('search').focus();
});
load();
`;
