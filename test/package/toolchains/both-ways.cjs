// Requires the package and imports it, and prints how the two get on.
const required = require('trunkline');
const { tcpTransport } = require('trunkline/tcp');

import('trunkline').then(async (imported) => {
  required.registerTransport('mine', { connect: (url) => tcpTransport(`tcp://${url.host}`) });
  const inner = required.router({
    refuse() {
      throw new required.RpcError(7, 'No');
    },
  });
  const server = await imported.serve(imported.router({ inner }), 'tcp://127.0.0.1:0');
  const client = imported.connect(server.url.replace('tcp:', 'mine:'));
  const error = await client.call('inner.refuse').catch((thrown) => thrown);
  const isRpcError = [required, imported].map(({ RpcError }) => error instanceof RpcError);
  console.log(JSON.stringify({ code: error.code, isRpcError, isOneCopy: required.Client === imported.Client }));
  await Promise.all([client.close(), server.close()]);
});
