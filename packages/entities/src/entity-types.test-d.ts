import { expectTypeOf, test } from 'vitest';
import { type Collection, defineEntity, EntityManager, type EntityOf, loadMappings, Repository } from './index.ts';

declare module './index.ts' {
  interface FieldTypes {
    url: URL;
    decimal: { digits: string };
  }
}

const Address = defineEntity({ name: 'Address', type: 'embeddable', fields: { zip: { type: 'int' } } });
const Author = defineEntity({
  name: 'App\\Author',
  id: { login: {} },
  fields: { site: { type: 'url' } },
  embedded: { address: { target: 'Address', nullable: true } },
  oneToMany: { posts: { target: 'Post', mappedBy: 'author' } },
});
const Post = defineEntity({
  name: 'Post',
  id: { id: { type: 'int' } },
  fields: { payload: { type: 'string' }, at: { type: 'datetime', nullable: true } },
  manyToOne: { parent: { target: 'Post' }, author: { target: 'Author', nullable: false } },
  oneToMany: { children: { target: 'Post', mappedBy: 'parent' } },
});
const Poll = defineEntity({ name: 'Poll', extends: 'Post', fields: { open: { type: 'bool' } } });
type Post = EntityOf<typeof Post, typeof Author | typeof Address>;

const manager = new EntityManager({ clients: {}, entities: [Post, Poll, Author, Address] });
const posts = manager.getRepository('Post');

test('fields, relations, embedded objects and inherited fields are inferred', async () => {
  const post = posts.create({ payload: 'x', children: [posts.getReference(1)] });
  expectTypeOf(post).toExtend<Post>();
  expectTypeOf(post.at).toEqualTypeOf<Date | null>();
  expectTypeOf(post.parent?.id).toEqualTypeOf<number | undefined>();
  expectTypeOf(post.author.login).toEqualTypeOf<string>();
  const author = await post.author.load();
  expectTypeOf(author.site).toEqualTypeOf<URL>();
  expectTypeOf(author.address?.zip).toEqualTypeOf<number | undefined>();
  expectTypeOf((await author.posts.load())[0]?.payload).toEqualTypeOf<string | undefined>();
  const poll = manager.getRepository(Poll).create();
  expectTypeOf([poll.open, poll.id] as const).toEqualTypeOf<readonly [boolean, number]>();
  post.parent = poll;
  post.author = author;
  await posts.findBy({ id: [1, 2], author, parent: null, at: new Date() }, { order: { at: 'DESC' } });
  await manager.getRepository('Author').findBy({ 'address.zip': 1 });
});

test('mistakes do not compile', () => {
  const post = posts.create();
  // @ts-expect-error: a reference has only its id
  post.author.site;
  // @ts-expect-error: the relation is not nullable
  post.author = null;
  // @ts-expect-error: no such entity
  manager.getRepository('Pots');
  // @ts-expect-error: no such field
  posts.findBy({ title: 'x' });
  // @ts-expect-error: not the field's type
  posts.findBy({ payload: 1 });
  // @ts-expect-error: no such field
  posts.findAll({ order: { title: 'ASC' } });
  // @ts-expect-error: not the id's type
  posts.find('1');
  // @ts-expect-error: mappedBy is needed
  defineEntity({ name: 'A', oneToMany: { b: { target: 'B' } } });
});

test("the application's own classes keep their types", () => {
  class Page {
    declare id: number;
    declare links: Collection<Page>;
  }
  class Pages extends Repository<Page> {
    home = () => this.find(1);
  }
  const entities = [defineEntity({ name: 'Page', class: Page, repositoryClass: Pages })];
  const own = new EntityManager({ clients: {}, entities });
  expectTypeOf(own.getRepository('Page')).toEqualTypeOf<Pages>();
  expectTypeOf(own.getRepository(Pages)).toEqualTypeOf<Pages>();
  expectTypeOf(own.getRepository(Page).create()).toEqualTypeOf<Page>();
});

test('mappings from files are untyped until a type is given', async () => {
  const loaded = new EntityManager({ clients: {}, entities: await loadMappings('config') });
  expectTypeOf((await loaded.getRepository('Post').findBy({ any: 1 }))[0]).toBeAny();
  expectTypeOf(await loaded.getRepository<Post>('Post').find(1)).toEqualTypeOf<Post | null>();
});

test("Doctrine's names are inferred, unless the application has declared one as its own", () => {
  const Row = defineEntity({
    name: 'Row',
    fields: { a: { type: 'integer' }, b: { type: 'bigint' }, c: { type: 'date_immutable' }, d: { type: 'decimal' } },
  });
  expectTypeOf<Omit<EntityOf<typeof Row>, 'load'>>().toEqualTypeOf<{
    a: number;
    b: bigint;
    c: Date;
    d: { digits: string };
  }>();
});
