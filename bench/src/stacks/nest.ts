import 'reflect-metadata';
import type { Server, Socket } from 'node:net';
import { Controller, Logger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ClientProxyFactory,
  MessagePattern,
  type MicroserviceOptions,
  type RmqOptions,
  Transport,
} from '@nestjs/microservices';
import { firstValueFrom, timeout as giveUpAfter } from 'rxjs';
import { methods } from '../methods.ts';
import { HOST, PREFETCH, portOf, type Setup, type Stack } from '../stack.ts';

Logger.overrideLogger(['error']);

function overRabbit({ broker, queue }: Setup): RmqOptions {
  const socketOptions = { connectionOptions: { noDelay: true } };
  return {
    transport: Transport.RMQ,
    options: { urls: [broker], queue, queueOptions: { durable: true }, prefetchCount: PREFETCH, socketOptions },
  };
}

// Nest's decorators are of the older kind, which this project does not compile, so they are called as functions.
function application(): new () => object {
  class Methods {}
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(Methods.prototype, name, { value });
    MessagePattern(name)(Methods.prototype, name, { value });
  }
  Controller()(Methods);
  class Application {}
  Module({ controllers: [Methods] })(Application);
  return Application;
}

export default {
  async serve(setup) {
    const isTcp = setup.transport === 'tcp';
    const options: MicroserviceOptions = isTcp
      ? { transport: Transport.TCP, options: { host: HOST, port: 0 } }
      : overRabbit(setup);
    const app = await NestFactory.createMicroservice<MicroserviceOptions>(application(), options);
    await app.listen();
    return isTcp ? portOf(app.unwrap<Server>().on('connection', (socket) => socket.setNoDelay())) : setup.queue;
  },
  async connect(port, setup) {
    const isTcp = setup.transport === 'tcp';
    const client = ClientProxyFactory.create(
      isTcp ? { transport: Transport.TCP, options: { host: HOST, port: Number(port) } } : overRabbit(setup),
    );
    await client.connect();
    if (isTcp) client.unwrap<Socket>().setNoDelay();
    return {
      call: (method, params) => firstValueFrom(client.send(method, params)),
      within: (timeout) => (method, params) => firstValueFrom(client.send(method, params).pipe(giveUpAfter(timeout))),
    };
  },
} satisfies Stack;
