import { Ajv, type ErrorObject } from 'ajv';
import type { FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import { load } from 'js-yaml';
import { readFileSync } from 'node:fs';
import { Problem } from './problem';

interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  required?: boolean;
  schema: object;
}

interface OperationSpec {
  operationId: string;
  parameters?: (Parameter | { $ref: string })[];
  requestBody?: { content: Record<string, { schema: object }> };
}

interface OpenApi {
  paths: Record<string, Record<string, OperationSpec>>;
  components: { parameters: Record<string, Parameter> };
}

/** Takes a request that has passed the operation's schemas, and states their types itself. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Handler = (request: FastifyRequest<any>, reply: FastifyReply) => Promise<unknown>;

export const openApi = load(
  readFileSync(new URL('../../../docs/openapi.yaml', import.meta.url), 'utf8'),
) as OpenApi;

/** Serves each operation of the OpenAPI file, so that the paths and limits written there are the ones enforced. */
export function serveOperations(app: FastifyInstance, handlers: Record<string, Handler>): void {
  const options = { strict: false, strictNumbers: true, useDefaults: true };
  const forJson = new Ajv(options);
  const forText = new Ajv({ ...options, coerceTypes: true });
  app.setValidatorCompiler(({ schema, httpPart }) =>
    (httpPart === 'body' ? forJson : forText).compile({ ...schema, components: openApi.components }),
  );
  app.setSchemaErrorFormatter(([error], part) => new Problem('badRequest', explain(error, part)));

  for (const [path, operations] of Object.entries(openApi.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      app.route({
        method,
        url: path.replace(/{(\w+)}/g, ':$1'),
        schema: schemaOf(operation),
        handler: handlers[operation.operationId],
      });
    }
  }
}

function schemaOf({ parameters = [], requestBody }: OperationSpec): FastifySchema {
  const resolved = parameters.map((parameter) =>
    '$ref' in parameter ? openApi.components.parameters[parameter.$ref.replace(/.*\//, '')] : parameter,
  );
  const objectOf = (place: Parameter['in']): object => {
    const here = resolved
      .filter((parameter) => parameter.in === place)
      .map((parameter) =>
        place === 'header' ? { ...parameter, name: parameter.name.toLowerCase() } : parameter,
      );
    return {
      type: 'object',
      required: here.filter(({ required }) => required).map(({ name }) => name),
      properties: Object.fromEntries(here.map(({ name, schema }) => [name, schema])),
    };
  };
  return {
    params: objectOf('path'),
    querystring: objectOf('query'),
    headers: objectOf('header'),
    ...(requestBody && { body: requestBody.content['application/json'].schema }),
  };
}

function explain({ instancePath, message, params }: ErrorObject, part: string): string {
  const detail = params['additionalProperty'] ?? params['allowedValues']?.join(', ');
  return `${part}${instancePath} ${message}${detail ? `: ${detail}` : ''}.`;
}
