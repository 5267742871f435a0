// Zone.js is no module, so it cannot be imported on demand by itself.
import 'zone.js';
