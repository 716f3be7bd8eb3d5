import { pageScript } from '../../page/page-script.ts';
import type { DocPageSettings } from '../../page/settings.ts';
import { STYLE } from './style.ts';

/** The HTML that a server's `docs` option serves. It loads nothing, and can call only its own origin. */
export async function docPage(settings: DocPageSettings): Promise<string> {
  const script = await pageScript();
  const policy = [
    "default-src 'none'",
    `script-src ${await hashOf(script)}`,
    `style-src ${await hashOf(STYLE)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    'trusted-types xml-rpc',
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
<script type="module">${script}</script>
</body>
</html>
`;
}

async function hashOf(source: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(source));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}
