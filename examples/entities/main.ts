// Posts live on an HTTP server and their authors on a TCP one. Run: npx tsx examples/entities/main.ts
import { connect, router, serve } from 'trunkline';
import { EntityManager, loadMappings } from 'trunkline/entities';
import { table } from './table.ts';

const blogServer = await serve(router(table('post')), 'http://127.0.0.1:0');
const peopleServer = await serve(router(table('author')), 'tcp://127.0.0.1:0');
const clients = { blog: connect(blogServer.url), people: connect(peopleServer.url) };
const entities = await loadMappings(new URL('./mappings', import.meta.url));
const manager = new EntityManager({ clients, entities });
const posts = manager.getRepository('Post');

// The author is new too, so the flush creates it first and puts its id into the posts.
const newsroom = manager.getRepository('Author').create({ name: 'Newsroom' });
manager.persist(posts.create({ title: 'Hello', author: newsroom }));
manager.persist(posts.create({ title: 'Release notes', author: newsroom }));
for (const { operation, label } of await manager.flush()) console.log(operation, label);

manager.clear();
const [post] = await posts.findBy({ title: 'Hello' }, { order: { id: 'ASC' }, limit: 10 });
console.log('Author id, with no call:', post.author.id);
console.log('Posts by that author, with one count:', await post.author.posts.count());
console.log('Author name, with one find:', (await post.author.load()).name);

post.publishedAt = new Date('2024-05-01T09:30:00Z');
for (const { operation, label } of await manager.flush()) console.log(operation, label);
console.log('On the server:', JSON.stringify(await clients.blog.call('post/find', { id: post.id })));

await Promise.all([clients.blog.close(), clients.people.close()]);
await Promise.all([blogServer.close(), peopleServer.close()]);
