// One blog service, as JSON-RPC on one path and XML-RPC on another. Run it with: npx tsx examples/xmlrpc/main.ts
import { connect, RpcError, router } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { XmlRpcClient, xmlRpc } from 'trunkline/xmlrpc';

const posts = new Map([['42', { title: 'Hello', published: new Date('2024-05-01T09:30:00Z') }]]);

const api = router({
  add: ([a, b]: [number, number]) => a + b,
  'blog.getPost/{id}'({ id }: { id: string }) {
    const post = posts.get(id);
    if (!post) throw new RpcError(404, `There is no post ${id}`);
    return post;
  },
});

// XML-RPC callers send blog.getPost(42), which this routes to blog.getPost/42.
const protocol = xmlRpc({ processors: { 'blog.getPost': { pathArguments: ([id]) => [id] } } });

await using server = await new HttpServer([
  { path: '/json', evaluator: api },
  { path: '/RPC2', evaluator: api, protocol },
]).listen();
await using json = connect(`${server.url}/json`);
await using xml = new XmlRpcClient(`${server.url}/RPC2`);

console.log('JSON-RPC:', await json.call('blog.getPost/42'));
console.log('XML-RPC:', await xml.call('blog.getPost', [42]));
console.log('Methods:', await xml.call('system.listMethods'));

const outcomes = await xml.batch([
  ['add', [2, 3]],
  ['blog.getPost', [7]],
]);
for (const outcome of outcomes) console.log('Multicall:', outcome.error ? outcome.error.message : outcome.result);
