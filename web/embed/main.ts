/** `slotwise.js`: defines the element, and gives the library to the page as `slotwise`. */
import * as library from '../library/index';
import './element';

Object.assign(globalThis, { slotwise: library });
