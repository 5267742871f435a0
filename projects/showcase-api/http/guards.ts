import type { FastifyRequest } from 'fastify';
import { Problem } from './problem';

const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;

/**
 * Binding to loopback is not enough: a web page can point its own domain at 127.0.0.1, and a dev server
 * that is open to the network passes other machines' requests on.
 */
export async function refuseOutsiders({ headers }: FastifyRequest): Promise<void> {
  if (!LOCAL_HOST.test(headers.host ?? '')) {
    throw new Problem('forbidden', 'This server answers only as localhost, 127.0.0.1 or [::1].');
  }
  const senders = headers['x-forwarded-for']?.toString().split(',') ?? [];
  if (!senders.every((address) => LOOPBACK_ADDRESS.test(address.trim()))) {
    throw new Problem('forbidden', 'This server answers only the machine that it runs on.');
  }
}

/** Other origins cannot read replies either, because no CORS header is ever sent. */
export async function refuseCrossOriginWrites({ method, headers }: FastifyRequest): Promise<void> {
  if (method === 'GET' || method === 'HEAD' || headers.origin === undefined) return;
  if (headers.origin.replace(/^https?:\/\//, '') !== headers.host) {
    throw new Problem('forbidden', 'Requests from another origin are refused.');
  }
}
