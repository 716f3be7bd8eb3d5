import fc from 'fast-check';
import { Client, RpcError, TransportError } from 'trunkline';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { HAMMERED, scriptedServer } from './scripted-server.ts';
import { seeded } from './seed.ts';

/** Small, so that calls also wait in the queue. */
const CAPACITY = 3;

const step = (weight, action, fields = {}) => ({
  weight,
  // Without a `pause`, the next step comes in the same tick.
  arbitrary: fc.record({ action: fc.constant(action), pause: fc.boolean(), ...fields }, { noNullPrototype: true }),
});
const pick = fc.nat(11);
const script = fc.array(
  fc.oneof(
    step(12, 'call', {
      timeout: fc.constantFrom(0, 95, 995),
      signal: fc.option(fc.nat(2), { nil: undefined, freq: 2 }),
      idempotent: fc.boolean(),
      ownId: fc.option(fc.constantFrom(1, 2, '1', 9), { nil: undefined, freq: 2 }),
    }),
    step(8, 'answer', { server: pick, message: pick, asError: fc.boolean() }),
    step(4, 'wait', { time: fc.constantFrom(10, 50, 100, 1000) }),
    step(2, 'abort', { signal: fc.nat(2) }),
    step(3, 'cut', { server: pick, staysDown: fc.boolean() }),
    step(1, 'restart', { server: pick }),
    step(1, 'close'),
  ),
  { maxLength: 40, size: 'max' },
);

const call = (fields) => ({ action: 'call', pause: true, timeout: 0, ...fields });

/** Orders that chance seldom finds. */
const examples = [
  // A signal that is shared by running and queued calls.
  [[...new Array(10).fill(call({ signal: 0 })), { action: 'abort', signal: 0 }]],
  // A call that ran, and whose next attempt finds nobody.
  [
    [
      call({ idempotent: true }),
      ...[0, 1, 2].map((server) => ({ action: 'cut', server, staysDown: true })),
      { action: 'wait', time: 100 },
    ],
  ],
  // One server is down, and the other is full and has just failed.
  [
    [
      { action: 'cut', server: 0, staysDown: true },
      ...new Array(7).fill(call()),
      { action: 'cut', server: 1, staysDown: false },
    ],
  ],
];

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function outcomeOf(error) {
  if (error instanceof TransportError) return error.code;
  return error instanceof RpcError ? error.message : error;
}

/** Plays a script against a client, beside a model in which the first decisive event gives a call its outcome. */
async function play(steps, { kinds, retry, autoBatch }) {
  const calls = [];
  const faults = [];
  const controllers = [0, 1, 2].map(() => new AbortController());
  const servers = kinds.map((kind, at) =>
    scriptedServer(kind, `server ${at}`, (ticket) => {
      const call = calls[ticket];
      if (call.due) faults.push(`call ${ticket} was sent after it was ${call.due}`);
      if (++call.arrivals > (call.resendable ? retry.attempts : 1)) faults.push(`call ${ticket} was sent again`);
    }),
  );
  const logged = [];
  const accessLog = { enabled: true, record: (event) => logged.push(event) };
  const client = new Client(
    servers.map((server) => server.transport),
    { retry, autoBatch, accessLog, limits: { maxInFlight: CAPACITY + 1 } },
  );
  const haveFailed = new Set();
  let closing = null;

  const decide = (some, outcome) => {
    for (const call of some) call.due ??= outcome(call);
  };

  const actions = {
    call({ timeout, signal, idempotent, ownId }) {
      const options = { timeout, idempotent, signal: controllers[signal]?.signal };
      const call = {
        ticket: calls.length,
        signal,
        deadline: timeout === 0 ? Infinity : performance.now() + timeout,
        resendable: retry && idempotent,
        arrivals: 0,
        due: options.signal?.reason ?? (closing ? 'CLOSED' : undefined),
      };
      calls.push(call);
      const made =
        ownId === undefined
          ? client.call('work', [call.ticket], options)
          : client.batch([['work', [call.ticket], ownId]], options).then(([{ id, result, error }]) => {
              if (id !== ownId) faults.push(`call ${call.ticket} came back with the id ${id}`);
              return error ? Promise.reject(error) : result;
            });
      // `batch` looks at its signal again as it ends.
      call.isBatch = ownId !== undefined;
      made.then(
        (result) => Object.assign(call, { outcome: result }),
        (error) => Object.assign(call, { outcome: outcomeOf(error), sent: error.sent }),
      );
    },
    answer({ server, message, asError }) {
      const { held } = servers[server % servers.length];
      for (const { tickets, answer } of held.splice(message % held.length, 1)) {
        decide(
          tickets.map((ticket) => calls[ticket]),
          ({ ticket }) => `${asError ? 'error' : 'result'} ${ticket}`,
        );
        answer(asError);
      }
    },
    async wait({ time }) {
      await vi.advanceTimersByTimeAsync(time);
      decide(calls, ({ deadline }) => (deadline <= performance.now() ? 'TIMEOUT' : undefined));
    },
    abort({ signal }) {
      decide(calls, (call) => (call.signal === signal ? `aborted by ${signal}` : undefined));
      controllers[signal].abort(`aborted by ${signal}`);
    },
    cut({ server, staysDown }) {
      const target = servers[server % servers.length];
      target.down ||= staysDown;
      haveFailed.add(target);
      for (const ticket of target.cut()) {
        calls[ticket].wasLost = true;
        if (!calls[ticket].resendable) calls[ticket].due ??= 'CONNECTION_LOST';
      }
    },
    restart({ server }) {
      servers[server % servers.length].down = false;
    },
    close() {
      decide(calls, () => 'CLOSED');
      closing = client.close();
    },
  };

  /** Outcomes that the client may choose for itself, since they depend on its back-off or on the order within a tick. */
  function isAllowed({ outcome, resendable, wasLost, arrivals, isBatch, signal }) {
    if (outcome === 'UNREACHABLE') return haveFailed.size === servers.length && (arrivals === 0 || resendable);
    if (outcome === 'CONNECTION_LOST') return resendable ? wasLost || arrivals === 0 : arrivals === 0 && hasCut;
    return isBatch && outcome === controllers[signal]?.signal.reason && outcome !== undefined;
  }

  async function pauseAndCheck() {
    await vi.advanceTimersByTimeAsync(0);
    if (servers.some((server) => server.refusals > HAMMERED)) faults.push('a server that is down was hammered');
    for (const call of calls) {
      const { ticket, outcome, due, sent, arrivals } = call;
      if (outcome !== due && !isAllowed(call)) faults.push(`call ${ticket} ended as ${outcome}, not as ${due}`);
      if (sent === false && arrivals > 0) faults.push(`call ${ticket} arrived, but its error says it was not sent`);
      call.due = outcome;
    }
    if (faults.length > 0) throw new Error(faults.join('; '));
  }

  const hasCut = steps.some(({ action }) => action === 'cut');
  try {
    for (const each of steps) {
      const waiting = actions[each.action](each);
      if (waiting) await waiting;
      if (waiting || each.pause) await pauseAndCheck();
    }

    // With every server back and answering, nothing may be left waiting, not even a call with no time-out.
    await pauseAndCheck();
    for (const server of servers) server.down = false;
    for (let turn = 0; turn < 100 && calls.some((call) => call.outcome === undefined); turn++) {
      for (const [server, { held }] of servers.entries()) while (held[0]) actions.answer({ server, message: 0 });
      await actions.wait({ time: 50 });
      await pauseAndCheck();
    }
    expect(calls.filter((call) => call.outcome === undefined)).toEqual([]);

    // A promise hides a second settling, but the log has a line for each.
    const endings = logged.filter((event) => event.direction !== 'REQUEST').map((event) => event.request.params[0]);
    if (!retry) expect(endings).toEqual([...new Set(endings)]);

    // No ending may have kept its call's room.
    if (!closing) {
      await actions.wait({ time: 60_000 });
      for (const server of servers) server.held.length = 0;
      for (let count = 0; count < CAPACITY * servers.length; count++) {
        actions.call({ timeout: 0 });
        await pauseAndCheck();
      }
      expect(calls.slice(-CAPACITY * servers.length).filter((call) => call.arrivals !== 1)).toEqual([]);
    }
    actions.close();
    await pauseAndCheck();
    await closing;
    expect(vi.getTimerCount(), 'timers left after close').toBe(0);
  } finally {
    vi.clearAllTimers();
  }
}

describe.each([
  ['a two-way link', { kinds: ['two-way'] }],
  ['a request link', { kinds: ['request'] }],
  ['a request link with autoBatch', { kinds: ['request'], autoBatch: true }],
  ['three two-way links', { kinds: ['two-way', 'two-way', 'two-way'] }],
  ['two request links', { kinds: ['request', 'request'] }],
  ['one link of each kind', { kinds: ['two-way', 'request'] }],
])('over %s', (_, setup) => {
  it.each([
    ['without retry', undefined],
    ['with retry', { attempts: 3, delay: 20 }],
  ])('any order of reply, time-out, abort, disconnect and close settles each call once, %s', async (_, retry) => {
    await fc.assert(
      fc.asyncProperty(script, (steps) => play(steps, { ...setup, retry })),
      { ...seeded(60), examples },
    );
  });
});
