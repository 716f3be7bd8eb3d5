import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { program } from '../../packages/cli/src/program.ts';
import { project, run } from './command.ts';

test('init keeps a config and a handler that exist', async () => {
  const files = { 'trunkline.yaml': 'handlers: rpc\n', 'rpc/hello.js': '// Mine' };
  const cwd = project(files);
  expect(await run(['init'], { cwd })).toMatchObject({ code: 0, stdout: '', stderr: expect.stringContaining('Kept') });
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(cwd, path), 'utf8')).toBe(text);
  expect(readdirSync(join(cwd, 'rpc'))).toEqual(['hello.js']);
});

test("generate handler adds a method in the config's folder, once", async () => {
  const cwd = project({ 'trunkline.yaml': 'handlers: src/rpc\n', 'package.json': '{ "type": "module" }' });
  expect((await run(['generate', 'handler', 'Users.GetOne'], { cwd })).stderr).toContain('src/rpc/users/getOne.ts');
  expect((await run(['describe'], { cwd })).stdout).toContain('users.getOne');
  const again = await run(['generate', 'handler', 'users/getOne'], { cwd });
  expect(again).toMatchObject({ code: 2, stderr: expect.stringContaining('exists') });
});

test('generate handler refuses a name that would leave the folder', async () => {
  const cwd = project({ 'trunkline.yaml': '' });
  expect(await run(['generate', 'handler', '../Out'], { cwd })).toMatchObject({ code: 2 });
  expect(readdirSync(cwd)).toEqual(['trunkline.yaml']);
});

test("every command's help has an example", () => {
  const all = (command) => [command, ...command.commands.flatMap(all)];
  for (const command of all(program)) {
    const help = [];
    command.configureOutput({ writeOut: (text) => help.push(text) }).outputHelp();
    expect(help.join(''), command.name()).toContain('Example:\n  $ trunkline ');
  }
});
