/** All that the page knows before it calls `rpc.discover`, and so all that it shows to a reader who may not call. */
export interface DocPageSettings {
  /** Default: the first endpoint's own. */
  title?: string | undefined;
  /** How many of the last segments of the page's path to drop, to reach what the endpoints' paths start from. */
  depth: number;
  endpoints: readonly { path: string; contentType: string }[];
}
