// Shows the balances and expiring domains of several accounts. Start server.ts first.
// Run: npx tsx examples/hosting/dashboard.ts [url] [login:password …]
import { connect } from 'trunkline';
import type { domains, notAuthorized, pay } from './api.ts';

const WARNING_DAYS = 30;
const [url = 'http://127.0.0.1:8080', ...given] = process.argv.slice(2);
const logins = given.length > 0 ? given : ['shop:shop-password', 'blog:blog-password'];

async function summary(login: string, password: string): Promise<{ balance: string; expiring: string }> {
  const gate = connect<typeof notAuthorized>(new URL('/notAuthorized/', url));
  const options = { token: () => gate.call('getToken', { login, password }), members: { user: login } };
  const [cents, owned] = await Promise.all([
    connect<typeof pay>(new URL('/pay/', url), options).call('getBalance'),
    connect<typeof domains>(new URL('/domains/', url), options).call('index'),
  ]);
  const expiring = owned.filter(({ daysLeft }) => daysLeft <= WARNING_DAYS);
  return {
    balance: (cents / 100).toFixed(2),
    expiring: expiring.map(({ name, daysLeft }) => `${name} in ${daysLeft} days`).join(', ') || 'none',
  };
}

const rows = logins.map(async (pair): Promise<object> => {
  const [account = '', ...password] = pair.split(':');
  try {
    return { account, ...(await summary(account, password.join(':'))) };
  } catch (error) {
    process.exitCode = 1;
    return { account, problem: error instanceof Error ? error.message : error };
  }
});
console.table(await Promise.all(rows));
