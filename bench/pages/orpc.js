import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';

export default (url) => createORPCClient(new RPCLink({ url })).add([2, 3]);
