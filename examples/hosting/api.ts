import { arg, ErrorCode, extendedResult, method, RpcError, router } from 'trunkline';
import { z } from 'zod';
import { sampleAccounts } from './accounts.ts';

const DAY = 86_400_000;
const RENEWAL_PRICE = 1200;

export const accounts = await sampleAccounts();

/** The caller's own account, which no param can replace. */
const args = { account: arg.inject(({ attributes }) => accounts.named(attributes.user)) };

export const notAuthorized = router({
  getToken: method(
    { summary: 'Logs in', params: z.object({ login: z.string(), password: z.string() }), sensitive: true },
    async ({ login, password }) => {
      const token = await accounts.logIn(login, password);
      if (!token) throw new RpcError(ErrorCode.Unauthorised, 'Wrong login or password');
      return token;
    },
  ),
});

export const domains = router({
  index: method({ summary: "The account's domains", args }, ({ account }) =>
    account.domains.map(({ name, expires }) => ({ name, daysLeft: Math.ceil((expires.getTime() - Date.now()) / DAY) })),
  ),
  renew: method(
    { summary: 'Pays for another year', params: z.object({ name: z.string() }), args },
    ({ name, account }) => {
      const domain = account.domains.find((each) => each.name === name);
      if (!domain) return extendedResult(false, `${name} is not one of your domains`);
      if (account.balance < RENEWAL_PRICE) return extendedResult(false, 'The balance is too low');
      account.balance -= RENEWAL_PRICE;
      domain.expires.setUTCFullYear(domain.expires.getUTCFullYear() + 1);
      return extendedResult(true, `${name} is renewed`);
    },
  ),
});

export const pay = router({
  getBalance: method({ summary: 'The balance in cents', args }, ({ account }) => account.balance),
});

/** A queue has no paths, so there each object's name goes before its methods. */
export const everything = router({ notAuthorized, domains, pay });
