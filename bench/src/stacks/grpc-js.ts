import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Client, credentials, type handleUnaryCall, Server, ServerCredentials } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { methods } from '../methods.ts';
import type { Page } from '../rows.ts';
import { HOST, type Stack } from '../stack.ts';

const service = loadSync(fileURLToPath(new URL('../../service.proto', import.meta.url)), { defaults: true }).Bench;
if (!service || 'format' in service) throw new Error('service.proto has no Bench service');

// The default window of 64 KiB would throttle large messages, and channelz counts every call.
const options = { 'grpc.enable_channelz': 0, 'grpc-node.flow_control_window': 2 ** 24 };

const Add: handleUnaryCall<{ a: number; b: number }, object> = ({ request }, done) =>
  done(null, { value: methods.add([request.a, request.b]) });
const Echo: handleUnaryCall<Page, Page> = ({ request }, done) => done(null, methods.echo([request]));

export default {
  async serve() {
    const server = new Server(options);
    server.addService(service, { Add, Echo });
    return `${HOST}:${await promisify(server.bindAsync.bind(server))(`${HOST}:0`, ServerCredentials.createInsecure())}`;
  },
  async connect(address) {
    const settings = { ...options, 'grpc.enable_retries': 0, 'grpc.enable_http_proxy': 0 };
    const client = new Client(address, credentials.createInsecure(), settings);
    return {
      call: (method, [a, b]) =>
        new Promise((resolve, reject) => {
          const isAdd = method === 'add';
          const rpc = isAdd ? service.Add : service.Echo;
          if (!rpc) throw new Error(`service.proto has no method for "${method}"`);
          const request = isAdd ? { a, b } : Object(a);
          client.makeUnaryRequest(rpc.path, rpc.requestSerialize, rpc.responseDeserialize, request, (error, reply) => {
            if (error) reject(error);
            else resolve(reply && 'value' in reply ? reply.value : reply);
          });
        }),
    };
  },
} satisfies Stack;
