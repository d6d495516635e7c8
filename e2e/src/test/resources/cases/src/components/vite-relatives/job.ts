import { upper } from './words/two';
postMessage(upper);
