/** Loads the table readers as a script of their own. `scripts/site.js` puts this in place of their import. */
import { SlotwiseError } from '../engine/errors';

type Readers = typeof import('../formats/tables/index');

const base = (document.currentScript as HTMLScriptElement | null)?.src ?? location.href;
let loading: Promise<Readers> | undefined;

export function loadTables(): Promise<Readers> {
  // A saved page has them inside.
  if ('slotwiseTables' in window) return Promise.resolve(window.slotwiseTables as Readers);
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL('tables.js', base).href;
    script.onload = () => resolve(Reflect.get(window, 'slotwiseTables'));
    script.onerror = () => {
      loading = undefined;
      script.remove();
      reject(
        new SlotwiseError(
          'The table reader could not be loaded. Check the connection, and try again.',
        ),
      );
    };
    document.head.append(script);
  });
  return loading;
}
