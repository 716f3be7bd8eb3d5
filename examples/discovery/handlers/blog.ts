import { arg, ErrorCode, RpcError, rpcMethod, rpcService } from 'trunkline';
import type { Article, ArticleStore } from '../articles.ts';

@rpcService('blog.')
export class Blog {
  readonly #articles: ArticleStore;

  constructor({ articles }: { articles: ArticleStore }) {
    this.#articles = articles;
  }

  @rpcMethod('since', { summary: 'Articles from a day on', args: { day: arg.date('Y-m-d') } })
  since(day: Date): Article[] {
    return this.#articles.since(day);
  }

  @rpcMethod('get/{id}', { summary: 'An article as readers see it' })
  @rpcMethod('review/{id}', { summary: 'An article as editors see it', contexts: 'private' })
  async get(id: string): Promise<Article> {
    const article = await this.#articles.find(Number(id));
    if (!article) throw new RpcError(ErrorCode.InvalidParams, `There is no article ${id}`);
    return article;
  }
}
