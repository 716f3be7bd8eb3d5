import { ByteStore } from '@trunkline/buffers';
import { type Inflow, nextTurn, type Origin } from '@trunkline/core';
import { makeFlow, type NodeRequest } from './mounting.ts';
import { tooLarge } from './request-body.ts';
import type { Refusal, Route } from './site.ts';

/** Most bodies come with their headers. One is watched only once it is this long, or has outlasted a turn of the event loop. */
const UNWATCHED = 64 * 1024;
const unwatched: (() => void)[] = [];

/** Hands each piece of a request's body to `take`, and `undefined` at its end, whatever its host has done to the stream. */
export function flow(request: NodeRequest, take: (chunk: Buffer | undefined) => void): void {
  request.on('data', (chunk: Buffer | string) =>
    take(typeof chunk === 'string' ? Buffer.from(chunk, request.readableEncoding ?? 'utf8') : chunk),
  );
  request.on('end', () => take(undefined));
  if (request.readableFlowing === false) makeFlow(request);
}

/** Gathers a request's body, up to the size limit and as fast as the server has room for it. */
export function gatherBody(
  request: NodeRequest,
  route: Route,
  origin: Origin,
  done: (outcome: ByteStore | Refusal) => void,
): void {
  const { dispatcher } = route;
  const { maxMessageBytes } = dispatcher.limits;
  const store = new ByteStore();
  let inflow: Inflow | undefined;
  let ended = false;
  const end = (outcome?: ByteStore | Refusal): void => {
    if (ended) return;
    ended = true;
    inflow?.end();
    if (outcome !== store) store.clear();
    if (outcome) done(outcome);
  };
  if (Number(request.headers['content-length']) > maxMessageBytes) {
    end(tooLarge(route));
    return;
  }
  const watch = (): void => {
    if (ended || inflow || request.destroyed) return;
    inflow = dispatcher.inflow(origin, {
      pause: (paused) => void (paused ? request.pause() : request.resume()),
      drop: (error) => end({ status: 408, error }),
    });
    inflow.grown(store.length);
    request.once('close', () => end());
  };
  flow(request, (chunk) => {
    if (ended) return;
    if (chunk) store.add(chunk);
    if (!chunk) end(store);
    else if (store.length > maxMessageBytes) end(tooLarge(route));
    else if (inflow) inflow.grown(store.length);
    else if (store.length > UNWATCHED) watch();
  });
  if (unwatched.push(watch) === 1) nextTurn().then(watchTheRest);
}

function watchTheRest(): void {
  for (const watch of unwatched.splice(0)) watch();
}
