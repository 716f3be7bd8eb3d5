// Finds handlers by a glob, builds their classes with awilix, and shows one Article under two contexts.
// Run: npx tsx examples/discovery/main.ts
import { asClass, createContainer } from 'awilix';
import { connect, discover, normaliser, serve } from 'trunkline';
import { Article, ArticleStore } from './articles.ts';

const container = createContainer().register({ articles: asClass(ArticleStore).singleton() });

const api = await discover('handlers/**/*.ts', {
  cwd: import.meta.dirname,
  resolve: (type) => container.build(type),
  normalisers: [
    normaliser(Article, ({ id, title, published, editorNotes }, contexts) => ({
      id,
      title,
      published,
      ...(contexts.includes('private') && { editorNotes }),
    })),
    normaliser(Date, (date) => date.toISOString().slice(0, 10)),
  ],
});

const server = await serve(api, 'http://127.0.0.1:0');
const client = connect(server.url);

console.log('methods:', [...api.records.keys()].sort().join(', '));
console.log('since:', JSON.stringify(await client.call('blog.since', { day: '2024-06-01' })));
console.log('readers:', JSON.stringify(await client.call('blog.get/1')));
console.log('editors:', JSON.stringify(await client.call('blog.review/1')));

await server.close();
