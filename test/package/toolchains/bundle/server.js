// Bundled like worker.js, and run in a folder from which no package can be found.
import { connect, RpcError, router, serve } from 'trunkline';
import { ChildProcessClient } from 'trunkline/process';

async function main([worker]) {
  const pool = new ChildProcessClient(worker, { workers: 2 });
  const api = router({ add: (params) => pool.call('add', params) });
  const seen = {};
  for (const scheme of ['http', 'ws']) {
    const server = await serve(api, `${scheme}://127.0.0.1:0`);
    const client = connect(server.url);
    seen[scheme] = await client.call('add', [2, 3]);
    await client.close();
    await server.close();
  }
  seen.refused = await pool.call('refuse').catch((error) => error instanceof RpcError && error.code);
  await pool.close();
  const absent = new ChildProcessClient('./absent.js');
  seen.absent = await absent.call('add').catch((error) => error.message);
  await absent.close();
  console.log(JSON.stringify(seen));
}

main(process.argv.slice(2));
