import { CALL_SCRIPT } from './call-script.ts';
import { SCHEMA_SCRIPT } from './schema-script.ts';
import { STYLE } from './style.ts';
import { VIEW_SCRIPT } from './view-script.ts';

/** All that the page knows before it calls `rpc.discover`, and so all that it shows to a reader who may not call. */
export interface DocPageSettings {
  /** Default: the first endpoint's own. */
  title?: string | undefined;
  /** How many of the last segments of the page's path to drop, to reach what the endpoints' paths start from. */
  depth: number;
  endpoints: readonly { path: string; contentType: string }[];
}

// The script is kept as text: a function's source would carry whatever a bundler had added to it.
const SCRIPT = SCHEMA_SCRIPT + CALL_SCRIPT + VIEW_SCRIPT;

/** The HTML that a server's `docs` option serves. It loads nothing, and can call only its own origin. */
export async function docPage(settings: DocPageSettings): Promise<string> {
  const policy = [
    "default-src 'none'",
    `script-src ${await hashOf(SCRIPT)}`,
    `style-src ${await hashOf(STYLE)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<header>
  <h1 id="title">API</h1>
  <form id="sign-in">
    <label for="token">Token</label>
    <input id="token" type="password" autocomplete="off" placeholder="Bearer token, if needed">
    <button>Use</button>
  </form>
</header>
<nav aria-label="Methods">
  <input id="search" type="search" aria-label="Search methods" placeholder="Search methods  ( / )" autocomplete="off">
  <div id="endpoints"></div>
  <p id="no-match" class="muted" role="status"></p>
</nav>
<main id="main"><noscript>This page needs JavaScript. Without it, call rpc.discover.</noscript></main>
<script id="settings" type="application/json">${JSON.stringify(settings).replaceAll('<', '\\u003c')}</script>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}

async function hashOf(source: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(source));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}
