import { IncomingMessage } from 'node:http';

const ASKED = Symbol('upgrade');
/** A newer HTTP, or TLS, which a client offers beside an ordinary request and can do without. */
const MERE_OFFER = /^(h2c?|http|tls)\b/i;

/**
 * A request whose offer to upgrade may be passed over. Once a server listens for upgrades, Node hands over every
 * request whose `upgrade` is true, and Node 20 has no other way to have one answered as usual.
 */
export class OfferingRequest extends IncomingMessage {
  declare [ASKED]: boolean | null;

  get upgrade(): boolean | null {
    return this[ASKED] && this.method !== 'POST' && !MERE_OFFER.test(this.headers.upgrade ?? '');
  }

  set upgrade(asked: boolean | null) {
    this[ASKED] = asked;
  }
}
