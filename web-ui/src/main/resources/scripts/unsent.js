// Keeps a member's unsent comments in this browser: the last 20, for a week.
(() => {
  const MOST = 20;
  const LIFE_MILLIS = 7 * 24 * 60 * 60 * 1000;
  const key = `proofplay.unsent.${document.documentElement.dataset.member}`;

  const all = () => (storage.browser.getJson(key) ?? []).filter((each) => Date.now() - each.at < LIFE_MILLIS);

  const keep = (name, text) => {
    const kept = [{name, text, at: Date.now()}, ...all().filter((each) => each.name !== name)].filter((each) => each.text);
    kept.length ? storage.browser.set(key, JSON.stringify(kept.slice(0, MOST))) : storage.browser.remove(key);
  };

  // Sets one of Vaadin's fields as typing would, so that the server hears of it.
  site.fill = (field, value) => {
    field[typeof value === 'boolean' ? 'checked' : 'value'] = value;
    ['input', 'change'].forEach((name) => field.dispatchEvent(new Event(name, {bubbles: true})));
  };

  site.keepUnsent = (field, name) => {
    const kept = all().find((each) => each.name === name);
    if (kept) {
      site.fill(field, kept.text);
    }
    field.addEventListener('input', (event) => keep(name, event.target.value));
  };

  site.forgetUnsent = (name) => keep(name, '');
})();
