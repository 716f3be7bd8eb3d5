import { ConflictException, Inject, Injectable, Module, NotFoundException } from '@nestjs/common';
import { rpcMethod, rpcService } from 'trunkline';

/** A provider with no `@rpcMethod`, which callers cannot reach. */
@Injectable()
export class Shelf {
  readonly titles = new Map([[1, 'Middlemarch']]);
  readonly lent = new Set<number>();
}

@Injectable()
@rpcService('books.')
export class Books {
  constructor(@Inject(Shelf) private readonly shelf: Shelf) {}

  @rpcMethod()
  title(id: number): string {
    const title = this.shelf.titles.get(id);
    if (title === undefined) throw new NotFoundException(`There is no book ${id}`);
    return title;
  }

  @rpcMethod()
  borrow(id: number): string {
    const title = this.title(id);
    if (this.shelf.lent.has(id)) throw new ConflictException({ message: `${title} is out`, dueInDays: 14 });
    this.shelf.lent.add(id);
    return title;
  }
}

@Module({ providers: [Shelf, Books], exports: [Books] })
export class BooksModule {}
