Post:
  type: entity
  id:
    id: { type: int, generator: { strategy: REMOTE } }
  fields:
    title: { type: string }
    publishedAt: { type: datetime, apiField: published_at, nullable: true, options: { format: Y-m-d H:i:s } }
  manyToOne:
    author: { target: Author, apiField: author_id, inversedBy: posts }
  client: { name: blog, entityPath: post }

Author:
  type: entity
  id:
    id: { type: int, generator: { strategy: REMOTE } }
  fields:
    name: { type: string }
  oneToMany:
    posts: { target: Post, mappedBy: author, orderBy: { title: ASC } }
  client: { name: people, entityPath: author }
