// The module that each worker of `serve --workers` runs. The options left out here belong to the process that listens.
import type { ServerOptions } from '@trunkline/core';
import { restoreCaller } from './caller-relay.ts';
import { loadService } from './service/load-service.ts';

const { served, options } = await loadService(process.env.TRUNKLINE_WORKER_TARGET);
const { onError, exposeErrors, json, discovery } = options;
const middleware = [restoreCaller, ...(options.middleware ?? [])];

export default served;
export const serverOptions: ServerOptions = { middleware, onError, exposeErrors, json, discovery };
