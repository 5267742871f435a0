import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { DatabaseUnavailable } from '../database/driver';
import { Problem } from './problem';

const QUERY_CANCELLED = '57014';

/** Answers any failure in the protocol's one error format. */
export function sendProblem(
  error: FastifyError | Problem,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const { status, code, message, details } = error instanceof Problem ? error : toProblem(error);
  if (code === 'internal') request.log.error(error);
  if (code === 'unavailable') reply.header('retry-after', 1);
  reply.status(status).send({ code, message, ...details });
}

function toProblem(error: FastifyError): Problem {
  if (error.code === QUERY_CANCELLED) {
    return new Problem('timeout', 'The database took too long. Ask for fewer rows at once.');
  }
  if (error.statusCode === 400) return new Problem('badRequest', error.message);
  if (error.statusCode === 413) return new Problem('tooLarge', error.message);
  if (error.statusCode === 414) return new Problem('badRequest', 'The address is too long.');
  if (error.statusCode === 415)
    return new Problem('unsupportedMediaType', 'Send the body as application/json.');
  if (error instanceof DatabaseUnavailable) {
    return new Problem('unavailable', `The database is not available: ${error.message}`);
  }
  return new Problem('internal', 'The server failed. Its log has the details.');
}
