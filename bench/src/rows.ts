// The payload: orders as a shop's database would return them.
export interface Row {
  id: number;
  customer: string;
  city: string;
  total: number;
  paid: boolean;
  tags: string[];
  note: string;
  placedAt: string | Date;
}

export interface Page {
  serial: number;
  rows: Row[];
}

const SHOPS = ['Corner Books', 'Café Étoile', 'Harbour Tools', 'Müller & Söhne', 'Green Grocer', 'Hill Cycles', 'Ace'];
const CITIES = ['Leeds', 'São Paulo', 'Denver', '東京', 'Perth'];
const TAGS = ['gift', 'express', 'wholesale', 'fragile'];
const NOTES = ['Leave it at door', 'Ring twice.\nAsk for desk', 'Mark it "urgent" for bay'];

function rowAt(id: number): Row {
  const pick = (texts: string[]): string => texts[id % texts.length] ?? '';
  return {
    id,
    customer: `${pick(SHOPS)} ${id.toString(36)}`,
    city: pick(CITIES),
    total: ((id * 7919) % 100_000) / 100,
    paid: id % 3 !== 0,
    tags: TAGS.slice(id % 2, id % 5),
    note: `${pick(NOTES)} ${id % 997}`,
    placedAt: new Date(1.7e12 + id * 61_003).toISOString(),
  };
}

/** Distinct rows that come to about `bytes` of JSON. Each `page` has other rows. */
export function rowsOf(bytes: number, page = 0): Row[] {
  const rows: Row[] = [];
  for (let size = 0; ; ) {
    const row = rowAt(100_000 * (page + 1) + rows.length);
    const length = Buffer.byteLength(JSON.stringify(row)) + 1;
    if (size + length / 2 > bytes) return rows;
    rows.push(row);
    size += length;
  }
}

/** Written out, since a general deep comparison would cost a good part of a call. */
export function isSameRow(got: Row | undefined, wanted: Row | undefined): boolean {
  return (
    got !== undefined &&
    got.id === wanted?.id &&
    got.customer === wanted.customer &&
    got.city === wanted.city &&
    got.total === wanted.total &&
    got.paid === wanted.paid &&
    got.tags.length === wanted.tags.length &&
    got.tags.every((tag, at) => tag === wanted.tags[at]) &&
    got.note === wanted.note &&
    got.placedAt.valueOf() === wanted.placedAt.valueOf()
  );
}
