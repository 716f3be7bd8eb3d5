import { EventEmitter } from 'node:events';
import { arg, router, rpcMethod, rpcService, service } from 'trunkline';
import { MemoryClient } from 'trunkline/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { runFixture } from '../support/processes.ts';

class Base extends EventEmitter {
  inherited() {
    return 'base';
  }
}

class Calculator extends Base {
  #offset = 10;
  arrow = (n) => n + this.#offset;
  subtract(a, b, scale = 1) {
    return (a - b) * scale;
  }
  sum(...numbers) {
    return numbers.reduce((a, b) => a + b, 0);
  }
  find({ id }) {
    return id;
  }
  // The compiler renames this parameter, since it hides an import.
  shadow(service) {
    return service;
  }
  pay(user, amount) {
    return [user, amount];
  }
  _secret() {}
  get accessor() {
    throw new Error('A getter ran');
  }
}

describe('a service', () => {
  const api = service('calc', new Calculator(), { methods: { pay: { args: { user: arg.inject(() => 'me') } } } });
  const client = new MemoryClient(api);

  it.each([
    ['subtract', [5, 3], 2],
    ['subtract', { b: 3, a: 5, scale: 2 }, 4],
    ['sum', [1, 2, 3], 6],
    ['sum', undefined, 0],
    ['find', { id: 7 }, 7],
    ['arrow', { n: 1 }, 11],
    ['inherited', undefined, 'base'],
    ['shadow', { service: 1 }, 1],
    ['pay', [5], ['me', 5]],
    ['pay', { user: 'forged', amount: 5 }, ['me', 5]],
  ])('binds %s %j', async (name, params, result) => {
    expect(await client.call(`calc.${name}`, params)).toEqual(result);
  });

  it.each([
    ['subtract', [1], 'b: Required'],
    ['subtract', { b: 1 }, 'a: Required'],
    ['subtract', { a: 1, b: 1, c: 1 }, 'c: Unknown name'],
    ['pay', ['forged', 5], 'at most 1 (amount)'],
  ])('refuses %s %j', async (name, params, text) => {
    const refusal = { code: -32602, message: expect.stringContaining(text) };
    await expect(client.call(`calc.${name}`, params)).rejects.toMatchObject(refusal);
  });

  it.each(['constructor', 'accessor', '_secret', 'toString', '__proto__', 'emit'])('has no %s', async (name) => {
    await expect(client.call(`calc.${name}`)).rejects.toMatchObject({ code: -32601 });
  });

  it.each([
    ['(a /* x, y) */, // z,\n b) => 0', ['a', 'b']],
    ['async only => (0)', ['only']],
    [`function (a = ")", b = [1, (2)], c = /[,(']/, d = { e: 1 },) {}`, ['a', 'b', 'c', 'd']],
    ['({ ["m" + (1)](größe, $x, ...rest) {} }).m1', ['größe', '$x']],
    ['((a, b) => 0).bind(null)', undefined],
  ])('reads the names of %s', (source, names) => {
    expect(service('', { m: new Function(`return ${source}`)() }).lookup('m').paramNames).toEqual(names);
  });

  it('refuses notes on a method or a parameter that it does not have', () => {
    expect(() => service('a', new Calculator(), { methods: { nope: {} } })).toThrow('no method "nope"');
    const methods = { pay: { args: { nope: arg.context() } } };
    expect(() => service('a', new Calculator(), { methods })).toThrow('no parameter "nope"');
  });
});

describe('decorators', () => {
  const doubled = (original) =>
    function (...values) {
      return 2 * original.apply(this, values);
    };

  @rpcService('test.', { contexts: 'class' })
  class Handlers {
    @doubled
    @rpcMethod('test', { contexts: 'own' })
    add(a, b) {
      return a + b;
    }
    @rpcMethod(undefined, { params: z.object({ text: z.string() }) })
    echo({ text }, context) {
      return `${text} by ${context.transport}`;
    }
    hidden() {}
  }

  it('expose only the decorated methods', async () => {
    const api = router(new Handlers());
    const client = new MemoryClient(api);
    expect([...api.records.keys()]).toEqual(['test.test', 'test.echo']);
    expect([...service('s', new Handlers()).records.keys()]).toEqual(['s.test.test', 's.test.echo']);
    expect(api.lookup('test.test').contexts).toEqual(['own', 'class', 'default']);
    expect(await client.call('test.test', { b: 1, a: 2 })).toBe(6);
    expect(await client.call('test.echo', ['hi'])).toBe('hi by memory');
  });

  it("run a subclass's override, and keep its additions from the parent", async () => {
    class Child extends Handlers {
      add() {
        return 'child';
      }
      @rpcMethod()
      extra() {}
    }
    expect(await new MemoryClient(router(new Child())).call('test.test', [1, 2])).toBe('child');
    expect([router(new Child()).records.size, router(new Handlers()).records.size]).toEqual([3, 2]);
  });

  it('explain a class in place of an instance, and a field in place of a method', () => {
    expect(() => router({ a: Handlers })).toThrow('Give an instance');
    expect(() => rpcMethod()({}, 'key')).toThrow('not a public instance method');
  });
});

it('knows parameters by their declared names, though tsx has renamed them', async () => {
  expect(JSON.parse(await runFixture('shadowed-names.ts').line())).toEqual({
    'users.find': ['user'],
    'users.link': ['id', 'id2'],
    'users.swapped': ['id2', 'id'],
    'users.send': ['address', 'address2'],
    'users.arrow': ['user'],
    'users.later': ['first', 'user'],
    'decorated.find': ['user'],
  });
});
