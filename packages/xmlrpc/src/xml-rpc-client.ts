import { type AsDeclared, parseUrl, type UntypedApi } from '@trunkline/core';
import { type CookieStore, HttpClient, type HttpClientOptions } from '@trunkline/http';
import { CookieJar } from './cookie-jar.ts';
import { type XmlRpcOptions, xmlRpc } from './xml-rpc.ts';

/** What an `XmlRpcClient` takes. */
export interface XmlRpcClientOptions
  extends Omit<HttpClientOptions, 'protocol' | 'cookies' | 'json' | 'members' | 'values'>,
    Pick<XmlRpcOptions, 'apacheExtensions' | 'bareMulticall'> {
  /** Whether the server's cookies are kept and sent back, or your own store for them. Default true. */
  cookies?: boolean | CookieStore | undefined;
  /** @internal */
  readDouble?: XmlRpcOptions['readDouble'];
}

/** A client for an XML-RPC server. A fault is an `RpcError`, and `batch` uses `system.multicall`. */
export class XmlRpcClient<Api = UntypedApi> extends HttpClient<AsDeclared<Api>> {
  constructor(
    url: string | URL,
    { cookies = true, apacheExtensions, bareMulticall, readDouble, ...options }: XmlRpcClientOptions = {},
  ) {
    super(url, {
      ...options,
      protocol: xmlRpc({ apacheExtensions, bareMulticall, readDouble }),
      cookies:
        cookies === true ? new CookieJar(parseUrl(url, ['http:', 'https:', 'http+unix:'])) : cookies || undefined,
    });
  }
}
