// Prints the path of the browser that the tests use.
import { executable } from './chromium.ts';

console.log(await executable());
