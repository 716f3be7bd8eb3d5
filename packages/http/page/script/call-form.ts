import { el, heading, muted } from './elements.ts';
import { exampleOf, exampleParams } from './examples.ts';
import { typeText } from './fields.ts';
import type { Doc, Method } from './openrpc.ts';
import { type Call, curlLine, type Endpoint, isXml, messageOf, postFor } from './request.ts';
import { type Display, runCall } from './run-call.ts';
import { token, tokenField } from './token.ts';

/** The form that calls a method and shows the reply. `dropped` ends its call. */
export function callForm(endpoint: Endpoint, doc: Doc, method: Method, dropped: AbortSignal): HTMLElement {
  const xml = isXml(endpoint);
  const streams = !xml && Boolean(method['x-stream']);
  const example = (all: boolean): string => JSON.stringify(exampleParams(doc, method, xml, all), null, 2) ?? '';

  const name = el('input', { value: method.name.replace(/\{\w+\}/g, '1'), spellcheck: false });
  const params = jsonField(example(false), '[ ] or { }');
  const addOptional = el('button', { type: 'button', hidden: example(true) === params.value }, 'Add optional params');
  const upload = uploadFields(doc, method);
  const subscribes = el('input', { type: 'checkbox' });
  const curl = el('pre', { className: 'curl', ariaLabel: 'curl', role: 'group' });
  const reply = el('pre', { ariaLabel: 'Reply', role: 'group', tabIndex: 0, hidden: true });
  const status = el('output');
  const send = el('button', { className: 'primary' }, 'Send');
  const stop = el('button', { type: 'button', hidden: true }, 'Stop');
  const copy = el('button', { type: 'button' }, 'Copy');
  let running: AbortController | undefined;

  const display: Display = {
    status: (value, className) => Object.assign(status, { value, className: className ?? '' }),
    reply(text, followsEnd) {
      Object.assign(reply, { textContent: text, hidden: !text });
      if (followsEnd) reply.scrollTop = reply.scrollHeight;
    },
  };

  /** The call that the form holds, or what is wrong with it. It also renews the curl line. */
  function prepare(): Call | string {
    copy.textContent = 'Copy';
    const call: Call = {
      method: method['x-placeholders'] ? name.value : method.name,
      params: params.value,
      streams,
      upload: upload.value(),
    };
    // An upload is never sent twice, so its call cannot be resumed.
    subscribes.disabled = call.upload !== undefined;
    if (subscribes.checked && !subscribes.disabled) call.subscription = {};
    try {
      curl.textContent = curlLine(postFor(endpoint, call), token() !== '', streams);
      return call;
    } catch (error) {
      curl.textContent = messageOf(error);
      return messageOf(error);
    }
  }

  function finish(): void {
    running?.abort();
    if (document.activeElement === stop) send.focus();
    stop.hidden = true;
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const call = prepare();
    finish();
    if (typeof call === 'string') return display.status(call, 'bad');
    running = new AbortController();
    const { signal } = running;
    stop.hidden = false;
    await runCall(endpoint, call, display, signal);
    if (!signal.aborted) finish();
  }

  stop.onclick = () => {
    finish();
    display.status('Stopped');
  };
  addOptional.onclick = () => {
    Object.assign(params, { value: example(true), rows: rowsFor(example(true)) }).focus();
    addOptional.hidden = true;
    prepare();
  };
  // The button would undo what was typed.
  params.oninput = () => Object.assign(addOptional, { hidden: true });
  copy.onclick = async () => {
    getSelection()?.selectAllChildren(curl);
    // The clipboard is there only for HTTPS and localhost.
    const copied = await navigator.clipboard?.writeText(curl.textContent).then(
      () => true,
      () => false,
    );
    copy.textContent = copied ? 'Copied' : 'Selected';
  };
  const onkeydown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void submit(event);
  };
  tokenField.addEventListener('input', prepare, { signal: dropped });
  dropped.addEventListener('abort', finish);
  prepare();
  return el(
    'form',
    { onsubmit: submit, oninput: prepare, onkeydown },
    heading('Try it', muted('Ctrl+Enter sends', 'small')),
    method['x-placeholders'] && el('label', {}, 'Method', name),
    el('label', {}, xml ? 'Params, as JSON. They are sent as XML' : 'Params, as JSON', params),
    !xml && upload.fields,
    streams && el('label', { className: 'row' }, subscribes, 'Subscribe: go on if the link breaks'),
    el('div', { className: 'row actions' }, send, stop, addOptional, status),
    reply,
    el('div', { className: 'row spread' }, heading('curl'), copy),
    curl,
  );
}

/** Any method may read an upload, so each has these. They start open for one that declares it. */
function uploadFields(doc: Doc, method: Method): { fields: HTMLElement; value(): Call['upload'] } {
  const schema = method['x-upload'];
  const file = el('input', { type: 'file' });
  const example = schema && typeText(schema) !== 'any' ? JSON.stringify(exampleOf(doc, schema)) : '';
  const items = jsonField(example, '');
  // Whichever was given last is the one that is sent.
  file.oninput = () => Object.assign(items, { value: '' });
  items.oninput = () => Object.assign(file, { value: '' });
  const fields = el(
    'details',
    { open: schema !== undefined },
    el('summary', {}, 'Upload'),
    el('label', {}, 'A file, as bytes', file),
    el('label', {}, 'Or JSON items, one on each line', items),
  );
  return { fields, value: () => file.files?.[0] ?? (items.value.trim() || schema ? items.value : undefined) };
}

function jsonField(value: string, placeholder: string): HTMLTextAreaElement {
  return el('textarea', { value, placeholder, rows: rowsFor(value), spellcheck: false, autocapitalize: 'off' });
}

function rowsFor(text: string): number {
  return Math.min(Math.max(text.split('\n').length, 3), 14);
}
