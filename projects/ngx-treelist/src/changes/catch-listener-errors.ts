import { ApplicationRef, ErrorHandler, inject } from '@angular/core';

/**
 * Returns a function that emits an output and rethrows what a listener threw. Angular catches such errors and only
 * tells an `ErrorHandler`: the root one for a template's listener, the nearest for a subscription. So both handlers are
 * watched during the call. Call this in an injection context.
 */
export function injectRethrowingEmit(): (emit: () => void) => void {
  const handlers = new Set([inject(ErrorHandler), inject(ApplicationRef).injector.get(ErrorHandler)]);
  return (emit) => {
    const errors: unknown[] = [];
    const originals = [...handlers].map((handler) => ({ handler, handleError: handler.handleError }));
    for (const { handler, handleError } of originals) {
      // eslint-disable-next-line no-restricted-syntax -- the one exception, for the reason above
      handler.handleError = (error: unknown): void => {
        errors.push(error);
        handleError.call(handler, error);
      };
    }
    try {
      emit();
    } finally {
      for (const { handler, handleError } of originals) handler.handleError = handleError;
    }
    if (errors.length) throw errors[0];
  };
}
