// The browser's stores, which may be switched off, full, or hold something that is not ours.

/** @typedef {"sessionStorage" | "localStorage"} Store */

/** @type {(store: Store, key: string) => any} */
export function stored(store, key) {
  try {
    return JSON.parse(window[store].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * Stores a text, and tells whether that worked.
 * @type {(store: Store, key: string, json: string) => boolean}
 */
export function keep(store, key, json) {
  try {
    // Left there, an older text would come back as if it were this one.
    window[store].removeItem(key);
    window[store].setItem(key, json);
    return true;
  } catch {
    return false;
  }
}

/** @type {(store: Store, key: string) => void} */
export function forget(store, key) {
  try {
    window[store].removeItem(key);
  } catch {
    // A store that is switched off holds nothing.
  }
}

// A blocked database neither opens nor fails.
const PATIENCE_MS = 5000;

/**
 * Gives a function that runs one transaction on the database's only store, and rejects if that fails.
 * @type {(name: string, store: string) => (mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest | void) => Promise<any>}
 */
export const database = (name, store) => (mode, act) =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(reject, PATIENCE_MS);
    const opening = indexedDB.open(name);
    opening.onerror = () => reject(opening.error);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store);
    opening.onsuccess = () => {
      clearTimeout(timer);
      try {
        const transaction = opening.result.transaction(store, mode);
        const request = act(transaction.objectStore(store));
        transaction.oncomplete = () => resolve(request?.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      }
      opening.result.close();
    };
  });
