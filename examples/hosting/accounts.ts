import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const DAY = 86_400_000;
const TOKEN_LIFETIME = 3_600_000;

export interface Account {
  name: string;
  /** In cents. */
  balance: number;
  domains: { name: string; expires: Date }[];
}

const inDays = (days: number): Date => new Date(Date.now() + days * DAY);
const hash = (password: string, salt: Buffer): Promise<Buffer> =>
  promisify<string, Buffer, number, Buffer>(scrypt)(password, salt, 32);

/** Stands in for a hosting company's database. */
export class Accounts {
  readonly #logins = new Map<string, { account: Account; salt: Buffer; hashed: Buffer }>();
  readonly #tokens = new Map<string, Account>();

  async add(account: Account, password: string): Promise<void> {
    const salt = randomBytes(16);
    this.#logins.set(account.name, { account, salt, hashed: await hash(password, salt) });
  }

  /** A token that lasts an hour, if the password is right. */
  async logIn(login: string, password: string): Promise<string | undefined> {
    const known = this.#logins.get(login);
    const hashed = await hash(password, known?.salt ?? Buffer.alloc(16));
    if (!known || !timingSafeEqual(hashed, known.hashed)) return undefined;
    const token = randomBytes(24).toString('base64url');
    this.#tokens.set(token, known.account);
    setTimeout(() => this.#tokens.delete(token), TOKEN_LIFETIME).unref();
    return token;
  }

  ownerOf(token: string): Account | undefined {
    return this.#tokens.get(token);
  }

  named(name: unknown): Account {
    const account = typeof name === 'string' ? this.#logins.get(name)?.account : undefined;
    if (!account) throw new Error(`There is no account named ${name}`);
    return account;
  }
}

export async function sampleAccounts(): Promise<Accounts> {
  const accounts = new Accounts();
  const shop = [
    { name: 'shop.example', expires: inDays(12) },
    { name: 'outlet.example', expires: inDays(200) },
  ];
  await accounts.add({ name: 'shop', balance: 4250, domains: shop }, 'shop-password');
  await accounts.add(
    { name: 'blog', balance: 300, domains: [{ name: 'blog.example', expires: inDays(90) }] },
    'blog-password',
  );
  return accounts;
}
