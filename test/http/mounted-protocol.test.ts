import { createServer } from 'node:http';
import express from 'express';
import { router } from 'trunkline';
import { HttpServer } from 'trunkline/http';
import { xmlRpc } from 'trunkline/xmlrpc';
import { expect, it } from 'vitest';
import { listening } from '../support/fake-servers.ts';

it.each(['raw', 'text'])("reads a protocol's Latin-1 body behind express.%s()", async (parser) => {
  const { handler } = new HttpServer(router({ echo: ([text]) => text }), { protocol: xmlRpc() });
  const address = await listening(createServer(express().use(express[parser]({ type: 'text/xml' }), handler)));
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-1"?><methodCall><methodName>echo</methodName><params><param><value>café</value></param></params></methodCall>';
  const headers = { 'content-type': 'text/xml; charset=ISO-8859-1' };
  const response = await fetch(`http://${address}`, { method: 'POST', headers, body: Buffer.from(xml, 'latin1') });
  expect(await response.text()).toContain('<string>café</string>');
});
