// Serves a Nest application's providers, calls them, and shuts the application down.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { connect, RpcError } from 'trunkline';
import { BooksModule } from './books.ts';
import { RpcServer } from './rpc-server.ts';

@Module({ imports: [BooksModule], providers: [RpcServer, { provide: 'RPC_URL', useValue: 'http://127.0.0.1:0' }] })
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: ['error'] });
const client = connect(app.get(RpcServer).url);

async function show(method: string, id: number): Promise<void> {
  try {
    console.log(`${method}(${id}) = ${await client.call(method, { id })}`);
  } catch (error) {
    if (!(error instanceof RpcError)) throw error;
    console.log(`${method}(${id}) failed with ${error.code}: ${error.message} ${JSON.stringify(error.data)}`);
  }
}

await show('books.borrow', 1);
await show('books.borrow', 1);
await show('books.title', 2);

await client.close();
await app.close();
