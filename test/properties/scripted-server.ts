export const HAMMERED = 500;

/**
 * A server in memory that does nothing until it is told to. `kind` is `two-way`, like a socket, or `request`, like HTTP.
 * Each request's first param is its ticket: `heard` gets it on arrival, and the result repeats it.
 */
export function scriptedServer(kind, name, heard) {
  let receiver = null;
  const server = {
    down: false,
    /** Attempts to reach it while it was down. Past `HAMMERED` they get no answer, or a tight loop would never end. */
    refusals: 0,
    /** The messages that await an answer, each with its `tickets` and a way to `answer` it. */
    held: [],
    /** Breaks the connection, and returns the tickets that were on it. */
    cut() {
      const lost = server.held.splice(0);
      if (kind === 'two-way') hangUp();
      else for (const { exchange } of lost) exchange.fail('CONNECTION_LOST', new Error('cut'));
      return lost.flatMap((message) => message.tickets);
    },
    transport: {
      name: 'scripted',
      address: name,
      async open(given) {
        if (kind === 'two-way' && server.down) await new Promise((_, reject) => refuse(reject));
        receiver = given;
        return kind === 'two-way' ? { send, pause() {}, close: hangUp } : { request, async check() {}, close: hangUp };
      },
    },
  };

  function refuse(fail) {
    if (++server.refusals <= HAMMERED) queueMicrotask(() => fail(new Error('refused')));
  }

  function hangUp() {
    const last = receiver;
    receiver = null;
    last?.closed(new Error('cut'));
  }

  function hold(text, write, exchange) {
    const message = JSON.parse(text);
    const calls = [message].flat().filter((call) => call.id !== undefined);
    if (calls.length === 0) return;
    const tickets = calls.map((call) => call.params[0]);
    const answer = (asError) => {
      const replies = calls.map(({ id, params: [ticket] }) => ({
        jsonrpc: '2.0',
        id,
        ...(asError ? { error: { code: 1, message: `error ${ticket}` } } : { result: `result ${ticket}` }),
      }));
      write(JSON.stringify(Array.isArray(message) ? replies.reverse() : replies[0]));
    };
    server.held.push({ tickets, answer, exchange });
    for (const ticket of tickets) heard(ticket);
  }

  // A cancelled call stays held, so that its answer can come late.
  function send(text) {
    if (receiver) hold(text, (reply) => receiver?.receive(reply));
    return true;
  }

  function request(text, exchange) {
    if (server.down) refuse((cause) => exchange.fail('UNREACHABLE', cause));
    else hold(text, (reply) => exchange.reply(reply), exchange);
    return { sent: !server.down, abort() {} };
  }

  return server;
}
