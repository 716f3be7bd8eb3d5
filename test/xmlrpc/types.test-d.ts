import { type Client, router } from 'trunkline';
import { XmlRpcClient } from 'trunkline/xmlrpc';
import { expectTypeOf, it } from 'vitest';

const api = router({ now: () => new Date() });

it('keeps declared types, and passes for a client of the same API', async () => {
  const open = <Api>(url: string): Client<Api> => new XmlRpcClient<Api>(url);
  const client = new XmlRpcClient<typeof api>('http://host');
  expectTypeOf(open<typeof api>).returns.toEqualTypeOf<Client<typeof api>>();
  expectTypeOf(await client.call('now')).toEqualTypeOf<Date>();
  expectTypeOf(await client.api.now()).toEqualTypeOf<Date>();
});
