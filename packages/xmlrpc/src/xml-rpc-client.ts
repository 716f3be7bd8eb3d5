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

/** XML-RPC carries dates and bytes, so results keep their declared types. It still passes for a `Client<Api>`. */
const Base = HttpClient as new <Api>(
  url: string | URL,
  options: HttpClientOptions,
) => HttpClient<AsDeclared<Api>> & HttpClient<Api>;

/** A client for an XML-RPC server. A fault is an `RpcError`, and `batch` uses `system.multicall`. */
export class XmlRpcClient<Api = UntypedApi> extends Base<Api> {
  constructor(url: string | URL, options: XmlRpcClientOptions = {}) {
    const { cookies = true, apacheExtensions, bareMulticall, readDouble, ...rest } = options;
    super(url, {
      ...rest,
      protocol: xmlRpc({ apacheExtensions, bareMulticall, readDouble }),
      cookies:
        cookies === true ? new CookieJar(parseUrl(url, ['http:', 'https:', 'http+unix:'])) : cookies || undefined,
    });
  }
}
