/** What a response's status says of the calls that its body does not answer. */
export interface StatusMeaning {
  /**
   * - `accepted`: the server has the message, which is all that a notification waits for.
   * - `refused`: it did not run, and may be sent again.
   * - `failed`: it may have run, and another try may go better.
   * - `unavailable`: as `failed`, and the server is probably down.
   * - `rejected`: another try would go the same way.
   */
  readonly outcome: 'accepted' | 'refused' | 'failed' | 'unavailable' | 'rejected';
  /** The status in words, for an error. */
  readonly label: string;
  /** What the user can do about it. */
  readonly hint?: string | undefined;
}

const OK: StatusMeaning = { outcome: 'accepted', label: 'HTTP 200' };

/** What an HTTP status means. A page of HTML is some portal's answer, whatever its status. */
export function meaningOf(status: number, contentType: string | undefined): StatusMeaning {
  const isPage = contentType?.includes('html') === true;
  if (status === 200 && !isPage) return OK;
  const label = `HTTP ${status}`;
  if (status < 300 && !isPage) return { outcome: 'accepted', label };
  if (status === 429) return { outcome: 'refused', label };
  // A proxy gives these for a server that is down.
  if (status >= 502 && status <= 504) return { outcome: 'unavailable', label };
  if (status === 408 || status >= 500) return { outcome: 'failed', label };
  return { outcome: 'rejected', label, hint: status === 404 ? "Check the URL's path" : undefined };
}
