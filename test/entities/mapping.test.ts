import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { router } from 'trunkline';
import { defineEntity, EntityManager, loadMappings, MappingError } from 'trunkline/entities';
import { MemoryClient } from 'trunkline/testing';
import { expect, test } from 'vitest';
import { scratch } from '../support/cleanup.ts';

function folder(files) {
  const directory = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(directory, name), content);
  return directory;
}

const POST = 'Post:\n  id: { id: { type: int } }\n  client: { name: main, entityPath: post }\n';
const record = { name: 'Post', id: { id: { type: 'int' } }, client: { name: 'main', entityPath: 'post' } };

test('a file gives the same record as defineEntity, whichever spelling it uses', async () => {
  const text = `${POST}  fields: { a: { api_field: b } }\n  manyToOne: { parent: { targetEntity: Post } }`;
  expect(
    await loadMappings(folder({ 'a.api.yml': text, 'other.yml': '[', '._a.api.yml': '\0', 'e.api.yml': '' })),
  ).toEqual([defineEntity({ ...record, fields: { a: { apiField: 'b' } }, manyToOne: { parent: { target: 'Post' } } })]);
});

test.each([
  ['with a BOM', (text) => `\uFEFF${text}`],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['as UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['as UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file saved %s loads the same', async (_, save) => {
  const shop = new URL('./fixtures/format-1/shop/', import.meta.url);
  const saved = save(readFileSync(new URL('shop.api.yml', shop), 'utf8'));
  expect(await loadMappings(folder({ 'a.api.yml': saved }))).toEqual(await loadMappings(shop));
});

test.each([
  ['  feilds: {}', '4: Post.feilds: unknown key'],
  ['  name: Other', '4: Post.name: unknown key'],
  ['  fields:\n    a:\n      nullable: yes', "6: Post.fields.a.nullable: expected true or false, but found 'yes'"],
  ['  fields:\n    a: string', '5: Post.fields.a: expected a map of keys'],
  ['  fields:\n    a: { apiField: b, api_field: c }', '5: Post.fields.a.api_field: apiField is given twice'],
  ['  fields:\n    a: { apiField: id }', '5: Post.fields.a.apiField: the key "id" already belongs to id'],
  ['  fields:\n    id:', '5: Post.fields.id: Post already has this property'],
  ['  fields:\n    load:', '5: Post.fields.load: a property cannot have this name'],
  ['  manyToOne:\n    a:\n      targetEntity: Pots', '6: Post.manyToOne.a.target: nothing is mapped as "Pots"'],
  ['  manyToOne:\n    a: { target: Post, inversedBy: b }', '5: Post.manyToOne.a.inversedBy: Post has no oneToMany "b"'],
  ['  oneToMany:\n    a: { target: Post }', '5: Post.oneToMany.a: it needs the key mappedBy'],
  ['  oneToMany:\n    a: { target: Post, mappedBy: id }', '5: Post.oneToMany.a.mappedBy: Post has no manyToOne "id"'],
  ['  oneToMany:\n    a: { target: Post, mappedBy: b, orderBy: { c: ASC } }', '5: Post.oneToMany.a.orderBy.c'],
  ['  manyToMany:\n    a: { target: Post, orderBy: { id: ASC } }', '5: Post.manyToMany.a.orderBy: this has no meaning'],
  ['  embedded:\n    a: { target: Post }', '5: Post.embedded.a.target: Post has the type entity'],
  ['  extends: Post', '4: Post.extends: Post would contain itself'],
  ['  discriminatorField: kind', '4: Post.discriminatorField: discriminatorField and discriminatorMap need each other'],
  ['Page:\n  extends: Post', '5: Page.extends: list Page in the discriminatorMap of Post'],
  ['Page:\n  type: entity', '4: Page.id: an entity needs an id'],
  ['Page:\n  id: { id: }', '4: Page.client.name'],
  ['Page:\n  id: { id: }\n  client: { name: main }', '6: Page.client: it needs entityPath or methods'],
  ['Page:\n  type: embeddable\n  id: { id: }', '6: Page.id: an embeddable has only fields'],
  ['Page: 3', '4: Page: expected a map of keys'],
  ['  id: {}', '4: Map keys must be unique'],
])('%j fails at load, with the file, the line and the key', async (text, message) => {
  const directory = folder({ 'a.api.yml': POST + text });
  const error = await loadMappings(directory).catch((reason) => reason);
  expect(error).toBeInstanceOf(MappingError);
  expect(error.message).toContain(`${join(directory, 'a.api.yml')}:${message}`);
});

test('a name in two files, an empty directory and a missing one are errors', async () => {
  const twice = folder({ 'a.api.yml': POST, 'b.api.yml': POST });
  await expect(loadMappings(twice)).rejects.toThrow(
    /b\.api\.yml:1: Post: this name is already mapped, at .*a\.api\.yml:1/,
  );
  await expect(loadMappings(scratch())).rejects.toThrow('There is no *.api.yml file');
  await expect(loadMappings(join(twice, 'none'))).rejects.toThrow('Cannot read the mapping directory');
});

test('files can refer to definitions from code, and a short name must be unambiguous', async () => {
  const directory = folder({ 'a.api.yml': `${POST}  manyToOne: { a: { target: Page } }` });
  const entities = ['A\\Page', 'B\\Page'].map((name) => defineEntity({ ...record, name }));
  expect(await loadMappings(directory, { entities: entities.slice(1) })).toHaveLength(2);
  await expect(loadMappings(directory, { entities })).rejects.toThrow('could be any of A\\Page, B\\Page');
});

test('a definition in code is checked too, and a date format before any call', () => {
  expect(() => defineEntity({ ...record, field: {} })).toThrow('Post.field: unknown key');
  const entities = [defineEntity({ ...record, fields: { at: { type: 'datetime', options: { format: 'Y-Q' } } } })];
  expect(() => new EntityManager({ clients: { main: new MemoryClient(router({})) }, entities })).toThrow(
    'Post.fields.at.options: The date format "Y-Q" has the unknown letter "Q"',
  );
});
