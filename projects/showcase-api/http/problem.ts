const statuses = {
  badRequest: 400,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  cycle: 409,
  tooLarge: 413,
  unsupportedMediaType: 415,
  invalid: 422,
  idempotencyKeyReused: 422,
  internal: 500,
  unavailable: 503,
  timeout: 504,
};

/** A refusal that the client is told about, in the shape of the protocol's `Problem`. */
export class Problem extends Error {
  readonly status: number;

  constructor(
    readonly code: keyof typeof statuses,
    message: string,
    readonly details: object = {},
  ) {
    super(message);
    this.status = statuses[code];
  }
}
