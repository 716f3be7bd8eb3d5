import { defineEntity } from 'trunkline/entities';
import { expect, test } from 'vitest';
import { REMOTE, stage, TREE } from './stage.ts';

const instantiate = (Class) => new Class();

class Price {
  #unit = 'EUR';
  amount = 0;
  toString() {
    return `${this.amount} ${this.#unit}`;
  }
}

class Row {
  #text = 'untitled';
  views = 0;
  children = [];
  get text() {
    return this.#text;
  }
  set text(text) {
    this.#text = text.trim();
  }
  shout() {
    this.#text = this.#text.toUpperCase();
  }
}

const mapping = { id: REMOTE, class: Row, fields: { text: {}, views: { type: 'int' } }, ...TREE };

test('with instantiate, entities and embedded objects have their private fields, and accessors are used', async () => {
  const others = [
    defineEntity({ name: 'Price', type: 'embeddable', class: Price, fields: { amount: { type: 'int' } } }),
  ];
  const { manager, repository, rows } = stage(
    { ...mapping, embedded: { price: { target: 'Price', nullable: true } } },
    [{ id: 1, text: ' a ', views: 7, price: { amount: 2 } }],
    { instantiate, others },
  );
  const entity = await repository.find(1);
  expect([entity.text, String(entity.price), await manager.flush()]).toEqual(['a', '2 EUR', []]);
  entity.shout();
  entity.children.add(repository.create(), new Row());
  await manager.flush();
  const child = { text: 'untitled', views: 0, parent: 1 };
  expect(rows).toMatchObject([{ text: 'A', views: 7 }, child, child]);
});

test("a constructor's defaults are not taken for a reference's values, or sent", async () => {
  const { manager, repository, rows } = stage(mapping, [{ id: 1, text: 'a', views: 7 }], { instantiate });
  const entity = repository.getReference(1);
  expect(() => entity.views).toThrow('not loaded');
  expect(() => entity.text).toThrow('not loaded');
  expect(await manager.flush()).toEqual([]);
  entity.text = ' b ';
  await entity.load();
  await manager.flush();
  expect(rows).toEqual([{ id: 1, text: 'b', views: 7 }]);
});

test('a reference that turns out to be of a subclass passes everything on to an instance of that', async () => {
  class Poll extends Row {
    #votes = 0;
    vote() {
      return ++this.#votes;
    }
  }
  const { manager, repository, rows } = stage(
    { ...mapping, discriminatorField: 'kind', discriminatorMap: { poll: 'Poll' } },
    [{ id: 1, kind: 'poll', text: 'a', views: 7 }],
    { instantiate, others: [defineEntity({ name: 'Poll', extends: 'Row', class: Poll })] },
  );
  const reference = repository.getReference(1);
  reference.views = 8;
  const poll = await reference.load();
  expect([poll.vote(), reference.vote(), reference instanceof Poll, poll.views]).toEqual([1, 2, true, 8]);
  reference.shout();
  await manager.flush();
  expect(rows).toMatchObject([{ text: 'A', views: 8 }]);
});

test('a getter with no setter, and an instantiate that gives something else, are refused', () => {
  class Fixed {
    get text() {
      return '';
    }
  }
  expect(() => stage({ ...mapping, class: Fixed }, [], { instantiate })).toThrow(
    'Row.fields.text: Fixed needs both a getter and a setter',
  );
  expect(() => stage(mapping, [], { instantiate: () => ({}) }).repository.create()).toThrow('must give a new Row');
});

test('a discriminator key such as 01 stands for the number too', async () => {
  const { repository } = stage({ discriminatorField: 'kind', discriminatorMap: { '01': 'Row' } }, [
    { id: 1, kind: 1 },
    { id: 2, kind: '01' },
  ]);
  expect(await repository.findAll()).toHaveLength(2);
});
