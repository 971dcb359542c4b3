// The browser's storage, and the tab's. Where one is forbidden it is empty, and where it is forbidden or full it takes nothing.
(() => {
  const guarded = (area) => {
    const attempt = (use, otherwise) => {
      try {
        return use(window[area]);
      } catch {
        return otherwise;
      }
    };
    return {
      keys: () => attempt(Object.keys, []),
      get: (key) => attempt((store) => store.getItem(key), null),
      // Null if it is absent or damaged.
      getJson: (key) => attempt((store) => JSON.parse(store.getItem(key)), null),
      set: (key, text) => attempt((store) => store.setItem(key, text)),
      remove: (key) => attempt((store) => store.removeItem(key)),
    };
  };
  window.storage = {browser: guarded('localStorage'), tab: guarded('sessionStorage')};
})();
