// A call as an HTTP request, and as a curl line.
import { UPLOAD_BYTES, UPLOAD_LINES } from '../../../statuses/src/wire-names.ts';
import { compact } from './json-text.ts';
import { methodCall } from './xml-rpc.ts';

export interface Endpoint {
  path: string;
  url: string;
  contentType: string;
}

export interface Call {
  method: string;
  /** As JSON, or blank for none. */
  params?: string;
  streams?: boolean;
  subscription?: { cursor?: string };
  /** A file, or JSON items with one on each line. */
  upload?: File | string;
}

export interface Post {
  url: string;
  contentType: string;
  text: string;
  /** Follows the text. */
  file?: File;
}

export function isXml({ contentType }: Endpoint): boolean {
  return contentType.includes('xml');
}

/** Throws if the params or the upload's items are not valid. */
export function postFor(endpoint: Endpoint, { method, params = '', streams, subscription, upload }: Call): Post {
  const { url, contentType } = endpoint;
  const given = params.trim() && checked(params, 'The params are');
  if (!/^$|^[[{]/.test(given)) throw new Error('The params must be an array or an object');
  if (isXml(endpoint)) return { url, contentType, text: methodCall(method, given) };
  const members = [
    `"jsonrpc":"2.0","id":1,"method":${JSON.stringify(upload === undefined ? method : `$/upload/${method}`)}`,
    given && `"params":${given}`,
    streams && '"stream":16',
    subscription && `"$subscribe":${JSON.stringify(subscription)}`,
  ];
  const text = `{${members.filter(Boolean).join()}}`;
  if (upload === undefined) return { url, contentType, text };
  if (upload instanceof File) return { url, contentType: UPLOAD_BYTES, text: `${text}\n`, file: upload };
  const items = upload
    .split('\n')
    .flatMap((line, at) => (line.trim() ? `"value":${checked(line, `Line ${at + 1} of the upload is`)}` : []));
  const chunks = [...items, '"done":true'].map(
    (item, index) => `{"jsonrpc":"2.0","method":"$/chunk","params":{"id":1,"index":${index},${item}}}`,
  );
  return { url, contentType: UPLOAD_LINES, text: `${[text, ...chunks].join('\n')}\n` };
}

function checked(json: string, subject: string): string {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new Error(`${subject} not valid JSON: ${messageOf(error)}`);
  }
  return compact(json);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function send({ url, contentType, text, file }: Post, token: string, signal?: AbortSignal): Promise<Response> {
  const headers = { 'content-type': contentType, ...(token && { authorization: `Bearer ${token}` }) };
  return fetch(url, { method: 'POST', headers, body: file ? new Blob([text, file]) : text, signal });
}

/** The line names the token as a variable, so that it can be shared. */
export function curlLine({ url, contentType, text, file }: Post, hasToken: boolean, streams: boolean): string {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  return [
    file && `printf '%s\\n' ${quote(text.trim())} | cat - ${quote(`./${file.name}`)} |`,
    `curl ${streams ? '-N ' : ''}${quote(url)}`,
    `-H ${quote(`content-type: ${contentType}`)}`,
    hasToken && '-H "authorization: Bearer $TOKEN"',
    file ? '--data-binary @-' : `-d ${quote(text)}`,
  ]
    .filter(Boolean)
    .join(' \\\n  ');
}
