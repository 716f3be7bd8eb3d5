import { type Call, ErrorCode, type Middleware, RpcError } from '@trunkline/core';
import { NamePattern } from './name-pattern.ts';

/** Whose a token is: a name, or a record that has one. Nothing means that the token is bad. */
type Verdict = string | { readonly name: string } | null | undefined | false;

/** What `bearerAuth` takes. */
export interface BearerAuthOptions<User extends Verdict = Verdict> {
  /** Says whose a token is. What it returns lands in `context.attributes.user`. */
  verify(token: string, call: Call): User | PromiseLike<User>;
  /** The methods that need no token. A name may hold placeholders, as in `blog.getPost/{id}`. Default: none. */
  public?: readonly string[] | undefined;
}

/** Middleware that wants `authorization: Bearer <token>` in each call's metadata, and answers -32001 otherwise. */
export function bearerAuth<User extends Verdict>({ verify, public: open = [] }: BearerAuthOptions<User>): Middleware {
  if (typeof verify !== 'function') throw new TypeError('bearerAuth() needs verify: a function from token to user');
  const patterns = open.map((name) => new NamePattern(name));
  return async (call, next) => {
    if (patterns.some((pattern) => pattern.matches(call.method))) return next(call);
    const { meta, request, attributes } = call.context;
    const token = /^bearer +(\S+)$/i.exec(meta.authorization?.trim() ?? '')?.[1];
    if (token === undefined) throw unauthorised('send "authorization: Bearer <token>"');
    const user: Verdict = await verify(token, call);
    if (!user) throw unauthorised('the token is not valid');
    const name = typeof user === 'string' ? user : user.name;
    if (typeof name !== 'string')
      throw new TypeError("verify() must give a user's name, a record with one, or nothing");
    if ((request?.user ?? name) !== name) throw unauthorised('the token does not belong to that user');
    attributes.user = user;
    return next(call);
  };
}

function unauthorised(why: string): RpcError {
  return new RpcError(ErrorCode.Unauthorised, `Unauthorised: ${why}`);
}
