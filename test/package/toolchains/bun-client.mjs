// Run by Bun in a folder where the package is installed. It prints what each URL gave, and must then exit by itself.
import { connect, router } from 'trunkline';

const urls = process.argv.slice(2);
const ca = urls.pop();
const seen = [];
for (const url of urls) {
  const evaluator = url.startsWith('ws') ? router({ name: () => 'Bun' }) : undefined;
  const client = connect(url, { evaluator, token: 'secret', tls: /^(https|wss):/.test(url) ? { ca } : undefined });
  try {
    await client.connect();
    const items = [];
    for await (const item of client.stream('count', [500])) items.push(item);
    seen.push({
      large: (await client.call('echo', ['é'.repeat(500_000)])).length,
      batch: (await client.batch([['echo', [1]], ['absent']])).map(({ result, error }) => result ?? error.code),
      items: items.length,
      token: await client.call('token'),
      timeout: await client.call('hang', [], { timeout: 50 }).catch((error) => error.code),
      peer: await client.call('askBack'),
    });
  } catch (error) {
    seen.push({ code: error.code, status: error.status });
  }
  await client.close();
}
console.log(JSON.stringify(seen));
