import { on, once } from 'node:events';
import { WebSocketClient, WebSocketServer } from 'trunkline/websocket';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';
import { rawExchange } from '../support/raw-lines.ts';

async function* texts(messages) {
  for await (const [data] of messages) yield String(data);
}

commonSuite({
  name: 'websocket',
  twoWay: true,
  async start(preset) {
    const { evaluator, options } = createService(preset);
    const server = closing(await new WebSocketServer(evaluator, options).listen());
    return {
      connect: (settings) => closing(new WebSocketClient(server.url, settings)),
      async raw() {
        const ws = new WebSocket(server.url);
        onTestFinished(() => ws.terminate());
        await once(ws, 'open');
        return rawExchange((text) => ws.send(text), texts(on(ws, 'message')));
      },
    };
  },
});
