export { fromSignalForms } from './from-signal-forms';
