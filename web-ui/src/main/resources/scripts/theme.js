// The theme follows the system's until someone switches it; the choice is kept in this browser.
(() => {
  const root = document.documentElement;
  root.classList.add('scripts');
  root.style.colorScheme = storage.browser.get('theme') ?? '';
  window.switchTheme = () => {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    root.style.colorScheme = (root.style.colorScheme || system) === 'dark' ? 'light' : 'dark';
    storage.browser.set('theme', root.style.colorScheme);
  };
})();
