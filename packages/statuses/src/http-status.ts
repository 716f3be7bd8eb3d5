/** What a response's status says of the calls that its body does not answer. */
export interface StatusMeaning {
  /**
   * - `accepted`: the server has the message, which is all that a notification waits for.
   * - `refused`: it did not run, and may be sent again.
   * - `unauthorised`: it did not run, and may be sent again with a new token.
   * - `failed`: it may have run, and another try may go better.
   * - `unavailable`: as `failed`, and the server is probably down.
   * - `rejected`: another try would go the same way.
   */
  readonly outcome: 'accepted' | 'refused' | 'unauthorised' | 'failed' | 'unavailable' | 'rejected';
  /** The status in words, for an error. */
  readonly label: string;
  /** What the user can do about it. */
  readonly hint?: string | undefined;
}

/** What a client needs of a response's status and headers. */
export interface StatusHead {
  status: number;
  meaning: StatusMeaning;
  contentType: string | undefined;
  retryAfter: string | undefined;
  server: string | undefined;
}

/** A response's headers by their lower-case names. */
export type ResponseHeaders = Record<string, string | string[] | undefined>;

const OK: StatusMeaning = { outcome: 'accepted', label: 'HTTP 200' };

/** What an HTTP status means. A page of HTML is some portal's answer, whatever its status. `location` must hold no secret. */
export function meaningOf(status: number, contentType: string | undefined, location?: string): StatusMeaning {
  const isPage = contentType?.includes('html') === true;
  if (status === 200 && !isPage) return OK;
  const label = `HTTP ${status}`;
  if (status < 300 && !isPage) return { outcome: 'accepted', label };
  if (status === 401) return { outcome: 'unauthorised', label };
  if (status === 429) return { outcome: 'refused', label };
  // A proxy gives these for a server that is down.
  if (status >= 502 && status <= 504) return { outcome: 'unavailable', label };
  if (status === 408 || status >= 500) return { outcome: 'failed', label };
  if (location)
    return { outcome: 'rejected', label, hint: `It redirects to ${JSON.stringify(location.slice(0, 500))}` };
  return { outcome: 'rejected', label, hint: status === 404 ? "Check the URL's path" : undefined };
}

/** `hide` takes the secrets out of a redirect's target. */
export function headOf(status: number, headers: ResponseHeaders, hide: (url: string) => string): StatusHead {
  const contentType = first(headers['content-type']);
  const location = status >= 300 && status < 400 ? first(headers.location) : undefined;
  return {
    status,
    meaning: meaningOf(status, contentType, location && hide(location)),
    contentType,
    retryAfter: first(headers['retry-after']),
    server: first(headers.server),
  };
}

function first(header: string | string[] | undefined): string | undefined {
  return Array.isArray(header) ? header[0] : header;
}

/** A `Retry-After`, which is a number of seconds or a date, as milliseconds from now. */
export function delayFrom(retryAfter: string | undefined): number | undefined {
  if (!retryAfter) return undefined;
  const delay = Number.isNaN(Number(retryAfter)) ? Date.parse(retryAfter) - Date.now() : Number(retryAfter) * 1000;
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}
