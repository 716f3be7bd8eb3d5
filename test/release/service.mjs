/** The service that both versions serve, made with either one's `trunkline` entry. */
export function createService({ ErrorCode, RpcError, bearerAuth, router }) {
  const events = [];
  const evaluator = router({
    add: ([a, b]) => a + b,
    echo: ([value]) => value,
    refuse: () => {
      throw new RpcError(7, 'No', { why: 'because' });
    },
    crash: () => {
      throw new Error('secret');
    },
    note: ([event], { meta }) => void events.push(meta.tag ? `${event} ${meta.tag}` : event),
    events: () => events,
    meta: (_, { meta }) => meta,
    private: (_, { attributes }) => attributes.user,
    callBack: (params, { peer }) => peer.call('square', params),
    hang: (_, { signal }) => new Promise(() => signal.addEventListener('abort', () => events.push('aborted'))),
    async *count({ to = Infinity, failAt }) {
      try {
        for (let n = 0; n < to; n++) {
          if (n === failAt) throw new RpcError(ErrorCode.InvalidParams, 'Broke midway');
          yield n;
        }
      } finally {
        if (to === Infinity && failAt === undefined) events.push('finally');
      }
    },
    async *bytes() {
      yield new Uint8Array([0, 10, 255]);
    },
  });
  const auth = bearerAuth({ verify: (token) => token === 'fresh' && 'ada' });
  const guard = (call, next) => (call.method === 'private' ? auth(call, next) : next(call));
  return { evaluator, options: { middleware: [guard], onError() {} } };
}
