/** Loads the table readers as a script of their own. `scripts/site.js` puts this in place of their import. */
import { SlotwiseError } from '../engine/errors';

type Readers = typeof import('../formats/tables/index');

const own = document.currentScript as HTMLScriptElement | null;
/** Empty, or a `data:` address, where a tool has copied the script into the page. */
const base = own?.src ?? location.href;
let loading: Promise<Readers> | undefined;

export function loadTables(): Promise<Readers> {
  // A saved page has them inside.
  if ('slotwiseTables' in window) return Promise.resolve(window.slotwiseTables as Readers);
  if (!/^(?!data:|blob:)./.test(base))
    return Promise.reject(
      new SlotwiseError(
        'slotwise.js was copied into this page without its table reader. Add a script tag for tables.js, which lies beside slotwise.js.',
      ),
    );
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = new URL('tables.js', base).href;
    script.onload = () => resolve(Reflect.get(window, 'slotwiseTables'));
    script.onerror = () => {
      loading = undefined;
      script.remove();
      reject(
        new SlotwiseError(
          `The table reader could not be loaded from ${script.src}. Check the connection, and that tables.js lies beside the script.`,
        ),
      );
    };
    document.head.append(script);
  });
  return loading;
}
