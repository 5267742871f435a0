/**
 * Validates edits with a Signal Forms schema.
 *
 * @packageDocumentation
 */

export { fromSignalForms } from './from-signal-forms';
