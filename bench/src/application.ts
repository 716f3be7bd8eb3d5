// What an application puts round a call. Trunkline and the bare loop run these very functions.
import { z } from 'zod';

/** The part of a call that the middleware below looks at. */
export interface AppCall {
  method: string;
  context: { meta: Record<string, string>; attributes: Record<string, unknown> };
}

type Layer = <Call extends AppCall>(call: Call, next: (call: Call) => Promise<unknown>) => Promise<unknown>;

export const TOKEN = 'c2hvcC1mcm9udC1lbmQ';
const users = new Map([[`Bearer ${TOKEN}`, 'shop']]);
const counts = { served: 0, made: 0 };

export const orderSchema = z.tuple([
  z.object({ serial: z.number().int(), sku: z.string().min(1), quantity: z.number().int() }),
]);

export async function placeOrder([{ serial, quantity }]: z.infer<typeof orderSchema>): Promise<object> {
  return { serial, total: quantity * 250 };
}

export const authenticate: Layer = async (call, next) => {
  const user = users.get(call.context.meta.authorization ?? '');
  if (user === undefined) throw new Error('The call has no valid token');
  call.context.attributes.user = user;
  return next(call);
};

export const countServed: Layer = async (call, next) => {
  const result = await next(call);
  counts.served++;
  return result;
};

export const countMade: Layer = async (call, next) => {
  const result = await next(call);
  counts.made++;
  return result;
};
