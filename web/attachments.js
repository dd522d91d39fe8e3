// IndexedDB, for the parts of autosaved projects that are too large for local storage.

const STORE = "attachments";
/** Some browsers neither open the database nor refuse to. */
const OPEN_WITHIN_MS = 15_000;

/** @type {Promise<IDBDatabase> | undefined} */
let opening;

/** @returns {Promise<IDBDatabase>} Opened on first use, so that small projects never need it. */
function database() {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("midden", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
    setTimeout(reject, OPEN_WITHIN_MS);
  });
  return opening;
}

/**
 * Transactions run in the order of these calls.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T>} act
 * @returns {Promise<T>} Settles once the transaction is on the disk, or has failed.
 */
async function transact(mode, act) {
  let transaction;
  try {
    transaction = (await database()).transaction(STORE, mode, { durability: "strict" });
  } catch (error) {
    // The next call opens it again.
    opening = undefined;
    throw error;
  }
  const request = act(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** The part of `src/ui/host.rs` that reaches IndexedDB. Each calculator's keys begin with its storage prefix. */
export const attachments = {
  /** @type {(prefix: string, key: string, text: string) => Promise<unknown>} */
  writeAttachment: (prefix, key, text) => transact("readwrite", (store) => store.put(text, [prefix, key])),

  /** @type {(prefix: string, key: string) => Promise<string | undefined>} */
  readAttachment: (prefix, key) => transact("readonly", (store) => store.get([prefix, key])),

  /**
   * One that cannot be removed now is removed later, as an orphan.
   * @type {(prefix: string, key: string) => void}
   */
  removeAttachment: (prefix, key) => void transact("readwrite", (store) => store.delete([prefix, key])).catch(() => {}),

  /** @type {(prefix: string) => Promise<string[]>} */
  attachmentKeys: async (prefix) => {
    // An array sorts after every string.
    const keys = await transact("readonly", (store) => store.getAllKeys(IDBKeyRange.bound([prefix], [prefix, []])));
    return /** @type {string[][]} */ (keys).map(([, key]) => key);
  },
};
