import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { router } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';

const client = new MemoryClient(router({ add: ({ a, b }: { a: number; b: number }) => a + b }));
const mutation = new MutationObserver(new QueryClient(), { mutationFn: client.api.add });
const sum: number = await mutation.mutate({ a: 2, b: 3 });
console.log(sum);
