import { connect as connectSocket } from 'node:net';
import { connect, serve } from 'trunkline';
import { onTestFinished } from 'vitest';
import { createService } from '../fixtures/service.ts';
import { commonSuite } from '../suite/index.ts';
import { closing } from '../support/cleanup.ts';
import { rawLines } from '../support/raw-lines.ts';

commonSuite({
  name: 'tcp',
  twoWay: true,
  async start(preset) {
    const { evaluator, options } = createService(preset);
    const server = closing(await serve(evaluator, 'tcp://127.0.0.1:0', options));
    return {
      connect: (settings) => closing(connect(server.url, settings)),
      raw() {
        const socket = connectSocket(server.socketServer.address().port, '127.0.0.1').setNoDelay();
        onTestFinished(() => void socket.destroy());
        return rawLines(socket, socket);
      },
    };
  },
});
