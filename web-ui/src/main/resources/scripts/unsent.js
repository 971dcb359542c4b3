// Keeps a member's unsent comments in this browser, apart from other members', until they are sent: the newest 100.
(() => {
  const MOST = 100;
  const key = `proofplay.unsent.${document.documentElement.dataset.member}`;

  const all = () => storage.browser.getJson(key) ?? [];

  const keep = (name, text) => {
    const kept = [{name, text}, ...all().filter((each) => each.name !== name)].filter((each) => each.text);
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
