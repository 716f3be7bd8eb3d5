import {
  type Context,
  context,
  type Histogram,
  type MeterProvider,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';
import { type Call, checkOptions, type Middleware, type OptionNames, RpcError, watchStream } from '@trunkline/core';
import {
  errorAttributes,
  jsonRpcAttributes,
  messagingAttributes,
  peerAddress,
  serverAddress,
  shorten,
} from './attributes.ts';
import { type KnownMethods, MethodNames } from './method-names.ts';
import { type Parent, serverParent } from './server-parent.ts';

const SCOPE = 'trunkline';
const OTHER = '_OTHER';
/** In seconds. The SDK's default buckets are made for milliseconds. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
/** Nobody waits for a notification that goes through a broker. */
const KINDS = {
  client: { call: SpanKind.CLIENT, message: SpanKind.PRODUCER },
  server: { call: SpanKind.SERVER, message: SpanKind.CONSUMER },
};

/** What `serverTracing` and `clientTracing` both take. */
export interface TracingOptions {
  /** The methods that exist: a router, or their names. Any other is `_OTHER`. Default: learned from calls' outcomes. */
  methods?: KnownMethods | undefined;
  /** The value of `rpc.system.name`, such as `'xmlrpc'`. Default `'jsonrpc'`. */
  system?: string | undefined;
  /** Default: the global one. */
  tracerProvider?: TracerProvider | undefined;
  /** Default: the global one. */
  meterProvider?: MeterProvider | undefined;
}

/** What `clientTracing` takes. */
export interface ClientTracingOptions extends TracingOptions {
  /** Whether `traceparent` is added to each call's metadata. Default true. */
  propagate?: boolean | undefined;
}

const OPTIONS: OptionNames<TracingOptions> = { methods: true, system: true, tracerProvider: true, meterProvider: true };

/** Server middleware: a span for each call, in its caller's trace, and the histogram `rpc.server.call.duration`. */
export function serverTracing(options: TracingOptions = {}): Middleware {
  checkOptions('serverTracing()', options, OPTIONS);
  const observe = observer('server', options);
  const leftOver = trace.getActiveSpan();
  return (call, next) => observe(call, serverParent(call.context, leftOver), () => next(call));
}

/** Client middleware: a span for each call, passed on in its metadata, and the histogram `rpc.client.call.duration`. */
export function clientTracing(options: ClientTracingOptions = {}): Middleware {
  checkOptions('clientTracing()', options, { ...OPTIONS, propagate: true });
  const observe = observer('client', options);
  return (call, next) =>
    observe(call, { context: context.active() }, (active) => {
      if (options.propagate !== false) propagation.inject(active, call.context.meta);
      return next(call);
    });
}

/** How a call ended, if it failed. Anything can be thrown, `undefined` included. */
type Failure = { error: unknown } | undefined;

type Observe = (call: Call, parent: Parent, run: (active: Context) => Promise<unknown>) => Promise<unknown>;

function observer(side: 'client' | 'server', options: TracingOptions): Observe {
  const { system = 'jsonrpc' } = options;
  const isServer = side === 'server';
  const tracer = (options.tracerProvider ?? trace).getTracer(SCOPE);
  const durations = lazyHistogram(side, options.meterProvider);
  const names = new MethodNames(options.methods);

  return async (call, parent, run) => {
    const { method, context: callContext } = call;
    const shared = { 'rpc.system.name': system, ...(!isServer && serverAddress(callContext.remote)) };
    const expected = names.expect(method);
    const messaging = messagingAttributes(call, side);
    const attributes = {
      ...shared,
      ...messaging,
      ...(isServer && peerAddress(callContext.remote)),
      ...(system === 'jsonrpc' && jsonRpcAttributes(callContext)),
      'rpc.method': expected ?? OTHER,
    };
    const kind = KINDS[side][messaging && callContext.id === undefined ? 'message' : 'call'];
    const span = tracer.startSpan(expected ?? system, { kind, attributes, links: parent.links }, parent.context);
    const active = trace.setSpan(parent.context, span);
    const started = performance.now();
    let ended = false;

    const end = (outcome?: Failure): void => {
      if (ended) return;
      ended = true;
      // A cancelled call was answered with its signal's reason, whatever its handler did next.
      const failure: Failure = isServer && callContext.signal.aborted ? { error: callContext.signal.reason } : outcome;
      const name = names.confirm(method, failure?.error);
      const final = { ...shared, 'rpc.method': name ?? OTHER, ...(failure && errorAttributes(failure.error, side)) };
      span.updateName(name ?? system).setAttributes(final);
      if (name !== method) span.setAttribute('rpc.method_original', shorten(method));
      if (failure) span.setStatus({ code: SpanStatusCode.ERROR });
      // An RpcError's message is left out, as it may quote the params.
      if (isServer && failure?.error instanceof Error && !(failure.error instanceof RpcError)) {
        span.recordException(failure.error);
      }
      span.end();
      durations().record((performance.now() - started) / 1000, final, active);
    };

    try {
      const result = await context.with(active, run, undefined, active);
      return watchStream(result, (ending) => end(ending.outcome === 'failed' ? ending : undefined));
    } catch (error) {
      end({ error });
      throw error;
    }
  };
}

/** Unlike a tracer, an instrument made before the SDK is registered stays dead. So it follows the global provider. */
function lazyHistogram(side: string, given: MeterProvider | undefined): () => Histogram {
  let made: { provider: MeterProvider; histogram: Histogram } | undefined;
  return () => {
    const provider = given ?? metrics.getMeterProvider();
    if (made?.provider !== provider) {
      const histogram = provider.getMeter(SCOPE).createHistogram(`rpc.${side}.call.duration`, {
        description: `How long RPC calls take, as the ${side} sees them.`,
        unit: 's',
        advice: { explicitBucketBoundaries: BUCKETS },
      });
      made = { provider, histogram };
    }
    return made.histogram;
  };
}
