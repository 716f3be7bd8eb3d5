import { defineEntity } from 'trunkline/entities';
import { expect, test } from 'vitest';
import { stage } from './stage.ts';

const others = [
  defineEntity({ name: 'Geo', type: 'embeddable', fields: { lat: { type: 'float' } } }),
  defineEntity({
    name: 'Address',
    type: 'embeddable',
    fields: { city: {}, since: { type: 'datetime', nullable: true } },
    embedded: { geo: { target: 'Geo', nullable: true } },
  }),
];
const embedded = {
  home: { target: 'Address', nullable: true },
  work: { target: 'Address', prefix: 'work_', nullable: true },
};
const home = { city: 'A', floor: 3, since: '2024-01-01T00:00:00.5Z', geo: { lat: 1, lng: 2 } };
const addresses = () =>
  stage({ embedded }, [structuredClone({ id: 1, home, work_city: 'W', work_geo: home.geo })], { others });

test('a patch keeps unmapped keys at every depth, and the spelling of what did not change', async () => {
  const { manager, repository, rows, calls } = addresses();
  const entity = await repository.find(1);
  entity.home.geo.lat = 5;
  entity.work.geo.lat = 6;
  await manager.flush();
  entity.home = { ...entity.home, city: 'B' };
  await manager.flush();
  expect(rows).toEqual([
    { id: 1, home: { ...home, city: 'B', geo: { lat: 5, lng: 2 } }, work_city: 'W', work_geo: { lat: 6, lng: 2 } },
  ]);
  expect(calls).toEqual(['find', 'patch', 'patch']);
});

test('null removes the unmapped keys too', async () => {
  const { manager, repository, rows, calls } = addresses();
  const entity = repository.getReference(1);
  for (const value of [null, { city: 'B' }]) {
    entity.home = value;
    await manager.flush();
  }
  expect([rows[0].home, calls]).toEqual([{ city: 'B', since: null, geo: null }, ['patch', 'patch']]);
});

test('the record is read first if the manager has not seen its nested object', async () => {
  const { manager, repository, rows } = addresses();
  const created = manager.persist(repository.create({ id: 2, home: { city: 'C' } }));
  await manager.flush();
  rows[1].home.country = 'by default';
  created.home.city = 'D';
  repository.getReference(1).home = { city: 'B' };
  await manager.flush();
  expect(rows.map((row) => row.home)).toMatchObject([
    { city: 'B', floor: 3 },
    { city: 'D', country: 'by default' },
  ]);
});
