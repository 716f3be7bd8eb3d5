import { createTRPCClient, httpLink } from '@trpc/client';

export default (url) => createTRPCClient({ links: [httpLink({ url })] }).add.mutate([2, 3]);
