import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { router, type Server, serve } from 'trunkline';
import { Books } from './books.ts';
import { nestExceptions } from './nest-exceptions.ts';

/** Serves the providers that it is given for as long as the application runs. */
@Injectable()
export class RpcServer implements OnApplicationBootstrap, OnModuleDestroy {
  #server: Server | undefined;

  constructor(
    @Inject('RPC_URL') private readonly address: string,
    @Inject(Books) private readonly books: Books,
  ) {}

  get url(): string {
    return this.#server?.url ?? this.address;
  }

  async onApplicationBootstrap(): Promise<void> {
    this.#server = await serve(router([this.books]), this.address, { middleware: [nestExceptions] });
  }

  // The first of the hooks at shutdown, so that calls finish while the modules that this one imports are still whole.
  async onModuleDestroy(): Promise<void> {
    await this.#server?.close();
  }
}
