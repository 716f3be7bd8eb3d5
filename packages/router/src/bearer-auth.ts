import { type Call, checkOptions, ErrorCode, type Middleware, RpcError } from '@trunkline/core';
import type { Guard } from './guard.ts';
import { asksForPublic, publicPart } from './public-description.ts';
import { PublicNames } from './public-names.ts';

type Nobody = null | undefined | false;

/** Whose a token is: a name, or a record that has one. Nothing means that the token is bad. */
type Verdict = string | { readonly name: string } | Nobody;

/** What `bearerAuth` takes. */
export interface BearerAuthOptions<User extends Verdict = Verdict> {
  /** Says whose a token is. What it returns lands in `context.attributes.user`. */
  verify(token: string, call: Call): User | PromiseLike<User>;
  /** The methods that need no token. A name may hold placeholders, as in `blog.getPost/{id}`. Default: none. */
  public?: readonly string[] | undefined;
}

/** Middleware that wants `authorization: Bearer <token>` in each call's metadata, and answers -32001 otherwise. */
export function bearerAuth<User extends Verdict>(options: BearerAuthOptions<User>): Middleware {
  checkOptions('bearerAuth()', options, { verify: true, public: true });
  const identify = identifying(options.verify);
  const open = new PublicNames(options.public ?? []);
  return async (call, next) => {
    if (await open.has(call)) return next(call);
    if (!open.isEmpty && asksForPublic(call)) {
      const part = publicPart(await next(call), (name) => open.lists(name));
      if (!part) throw unauthorised('no method is public');
      return part;
    }
    const user = await identify(call);
    if (nameOf(user) === undefined) {
      throw new TypeError(
        "verify() must give a user's name, a record with one, or nothing. bearerAuth.guard takes any.",
      );
    }
    call.context.attributes.user = user;
    return next(call);
  };
}

/** The same check as a guard, for `method.with`. The user is whatever `verify` gives, and has that type. */
bearerAuth.guard = <User>(options: {
  verify(token: string, call: Call): User | PromiseLike<User>;
}): Guard<{ user: Exclude<User, Nobody> }> => {
  checkOptions('bearerAuth.guard()', options, { verify: true });
  const identify = identifying(options.verify);
  return async (_, call) => ({ user: await identify(call) });
};

function identifying<User>(
  verify: (token: string, call: Call) => User | PromiseLike<User>,
): (call: Call) => Promise<Exclude<User, Nobody>> {
  if (typeof verify !== 'function') throw new TypeError('bearerAuth() needs verify: a function from token to user');
  return async (call) => {
    const { meta, request } = call.context;
    const token = /^bearer +(\S+)$/i.exec(meta.authorization?.trim() ?? '')?.[1];
    if (token === undefined) throw unauthorised('send "authorization: Bearer <token>"');
    const user: User = await verify(token, call);
    if (!isSomebody(user)) throw unauthorised('the token is not valid');
    const name = nameOf(user);
    if ((request?.user ?? name) !== name) throw unauthorised('the token does not belong to that user');
    return user;
  };
}

function isSomebody<User>(user: User): user is Exclude<User, Nobody> {
  return Boolean(user);
}

function nameOf(user: unknown): string | undefined {
  const name: unknown = typeof user === 'string' ? user : Object(user).name;
  return typeof name === 'string' ? name : undefined;
}

function unauthorised(why: string): RpcError {
  return new RpcError(ErrorCode.Unauthorised, `Unauthorised: ${why}`);
}
