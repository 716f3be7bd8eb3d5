import type { Framer } from '@trunkline/lines';

const REQUEST_LINE = /^[\w-]+ \S+ HTTP\/\d/;
const WHY = 'This port takes JSON-RPC over plain TCP, not HTTP. Use a tcp: URL.\n';

/** What a caller that speaks HTTP is told. */
export const HTTP_REFUSAL = `HTTP/1.1 400 Bad Request\r\nconnection: close\r\ncontent-length: ${WHY.length}\r\n\r\n${WHY}`;

/**
 * The same framing, but a connection that begins with an HTTP request line yields no message. Any web page can send a
 * POST to any port, and its body would be run as calls once its headers had been refused as bad lines.
 */
export function refusingHttp(framer: Framer, onHttp: () => void): Framer {
  return {
    ...framer,
    reader(maxBytes, onMessage) {
      let isHttp: boolean | undefined;
      return framer.reader(maxBytes, (body) => {
        if (isHttp === undefined) {
          isHttp = REQUEST_LINE.test(typeof body === 'string' ? body : Buffer.from(body).toString('latin1'));
          if (isHttp) onHttp();
        }
        if (!isHttp) onMessage(body);
      });
    },
  };
}
