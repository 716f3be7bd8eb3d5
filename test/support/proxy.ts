import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A TCP proxy in front of the local server at `target`. `url` is the target with the proxy's port. `cut()` resets every
 * connection; `stop()` also refuses new ones until `start()`; `silence()` leaves them open and passes nothing on, and
 * `freeze()` does not even read;
 * `accepted` counts the connections so far.
 */
export async function startProxy(target) {
  const url = new URL(target);
  const upstream = { host: url.hostname, port: Number(url.port || 5672), noDelay: true };
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (near) => {
    proxy.accepted++;
    const far = connect(upstream);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => to.destroy())
        .on('close', () => sockets.delete(from))
        .pipe(to);
    }
  });
  const proxy = {
    url: '',
    accepted: 0,
    cut() {
      for (const socket of sockets) {
        if (socket.connecting || socket.writableEnded) socket.destroy();
        else socket.resetAndDestroy();
      }
    },
    silence() {
      for (const socket of sockets) socket.unpipe().resume();
    },
    freeze() {
      for (const socket of sockets) socket.unpipe().pause();
    },
    async start(port = Number(url.port)) {
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      proxy.cut();
      await closed;
    },
    close: () => proxy.stop(),
  };
  await proxy.start(0);
  url.hostname = '127.0.0.1';
  url.port = `${server.address().port}`;
  proxy.url = url.href;
  return proxy;
}
