import type { Methods } from 'trunkline';
import type { ApiQuery } from 'trunkline/entities';

type Row = Record<string, unknown>;

/** The six methods that the entity manager calls, over rows in memory. `key` lists the id's fields. */
export function table(path: string, rows: Row[] = [], key: string[] = ['id']): Methods {
  let lastId = Math.max(0, ...rows.map((row) => Number(row.id) || 0));
  const matching = (criteria: Row): Row[] =>
    rows.filter((row) =>
      Object.entries(criteria).every(([field, wanted]) =>
        [row[field]].flat().some((has) => [wanted].flat().includes(has)),
      ),
    );
  return {
    [`${path}/find`]: (id: Row) => matching(id)[0] ?? null,
    [`${path}/search`]: ({ criteria, order, limit, offset }: ApiQuery) =>
      matching(criteria)
        .sort((a, b) => compare(a, b, order))
        .slice(offset ?? 0)
        .slice(0, limit ?? undefined),
    [`${path}/count`]: ({ criteria }: { criteria: Row }) => matching(criteria).length,
    [`${path}/create`]: (record: Row) => {
      const row = key.every((field) => field in record) ? record : { id: ++lastId, ...record };
      rows.push(row);
      return row.id;
    },
    [`${path}/patch`]: ({ identifier, patch }: { identifier: Row; patch: Row }) => {
      for (const row of matching(identifier)) Object.assign(row, patch);
    },
    [`${path}/remove`]: (id: Row) => {
      for (const row of matching(id)) rows.splice(rows.indexOf(row), 1);
    },
  };
}

const collator = new Intl.Collator('en', { numeric: true });

function compare(a: Row, b: Row, order: ApiQuery['order']): number {
  for (const [field, direction] of Object.entries(order)) {
    const sign = collator.compare(String(a[field]), String(b[field]));
    if (sign !== 0) return direction === 'ASC' ? sign : -sign;
  }
  return 0;
}
