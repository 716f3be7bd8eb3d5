import { ProxyAgent } from 'undici/index.js';

/** The dispatcher that takes calls for `target` through the `--proxy`. */
export function proxyFor(target: string, proxy: string): ProxyAgent {
  // Neither URL is quoted, since either may hold a password.
  if (!/^https?:\/\//i.test(proxy) || !URL.canParse(proxy))
    throw new Error('--proxy must be an http: or https: URL, such as http://proxy.example:3128.');
  if (!/^(http|ws)s?:/i.test(target))
    throw new Error('--proxy works only for an http:, https:, ws: or wss: server. Leave it out to connect directly.');
  // Most proxies open tunnels only to port 443, so plain HTTP is sent as requests for them to pass on.
  return new ProxyAgent({ uri: proxy, proxyTunnel: !/^http:/i.test(target) });
}
