import { AsyncResource } from 'node:async_hooks';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Server } from 'node:http';
import { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { Readable, Transform } from 'node:stream';
import { discover, service } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import ts from 'typescript';
import { expect, it, onTestFinished } from 'vitest';

const namesOf = (...args) => [...service('', ...args).records.keys()];

it.each([Readable, Transform, Socket, Server, AbortController, URLSearchParams, AsyncResource, Map])(
  'exposes nothing of the base class $name',
  (Base) => {
    class Feed extends Base {
      latest() {}
    }
    expect(namesOf(Base === AsyncResource ? new Feed('feed') : new Feed())).toEqual(['latest']);
  },
);

it("exposes a base class of the user's that has a built-in's name", () => {
  class Stream {
    title() {}
  }
  expect(namesOf(new (class extends Stream {})())).toEqual(['title']);
});

class Provider extends Readable {
  onModuleInit() {}
  onApplicationShutdown() {}
  list() {}
  wipe() {}
}

it("leaves out Nest's lifecycle hooks", () => {
  expect(namesOf(new Provider())).toEqual(['list', 'wipe']);
});

it('exposes only what is listed, and refuses a list that is wrong', () => {
  expect(namesOf(new Provider(), { expose: ['list', 'isPaused'] })).toEqual(['list', 'isPaused']);
  for (const name of ['lsit', 'constructor', 'readable'])
    expect(() => namesOf(new Provider(), { expose: ['list', name] })).toThrow(`exposes no method "${name}"`);
  expect(() => namesOf(new Provider(), { expose: 'list' })).toThrow('must be a list');
  expect(() => namesOf(new Provider(), { expose: [] })).toThrow('has no public method');
});

it('finds and guards the methods of a class compiled with experimentalDecorators', async () => {
  const folder = mkdtempSync(resolve('test/.snippets-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = `
    const { rpcMethod, rpcService } = globalThis.decorators;
    const doubled = (_, __, { value }) => ({ value(...values) { return 2 * value.apply(this, values); } });
    class Base {
      @doubled @rpcMethod('minus') subtract(a, b) { return a - b; }
      hidden() {}
    }
    @rpcService('child.', { middleware: [(call, next) => next(call).then(String)] })
    export class Child extends Base { @rpcMethod() one() { return 1; } }
    export { Base };`;
  const compilerOptions = { experimentalDecorators: true, target: 'es2022', module: 'es2022' };
  writeFileSync(join(folder, 'a.mjs'), ts.transpileModule(source, { compilerOptions }).outputText);
  globalThis.decorators = await import('trunkline');
  const api = await discover('*.mjs', { cwd: folder });
  expect([...api.records.keys()].sort()).toEqual(['child.minus', 'child.one', 'minus']);
  const client = new MemoryClient(api);
  expect([await client.call('minus', { b: 1, a: 3 }), await client.call('child.minus', [3, 1])]).toEqual([4, '4']);
});
