export class Article {
  constructor(
    readonly id: number,
    readonly title: string,
    readonly published: Date,
    readonly editorNotes: string,
  ) {}
}

/** Stands in for a database. */
export class ArticleStore {
  readonly #articles = [
    new Article(1, 'Hello, world', new Date('2024-03-01T09:00:00Z'), 'Needs a picture'),
    new Article(2, 'One service, four transports', new Date('2024-06-15T12:30:00Z'), 'Check the figures'),
  ];

  async find(id: number): Promise<Article | undefined> {
    return this.#articles.find((article) => article.id === id);
  }

  since(date: Date): Article[] {
    return this.#articles.filter((article) => article.published >= date);
  }
}
