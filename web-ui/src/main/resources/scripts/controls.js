// What a few plain controls gain from a script: playing in the page, copying, and menus that close.
(() => {
  const hasRoomToPlay = () => matchMedia('(min-width: 821px) and (min-height: 520px)').matches;

  const playHere = (link) => {
    const player = document.createElement('proofplay-player');
    player.setAttribute('place', 'inline');
    player.setAttribute('address', link.href);
    site.page().querySelector('.poster').append(player);
    history.replaceState({...history.state, playing: true}, '');
  };

  addEventListener('click', (event) => {
    const onPicture = event.target.closest?.('.poster') && !event.composedPath().some((node) => node.localName === 'proofplay-player');
    const link = onPicture ? site.page().querySelector('.starts-player') : event.target.closest?.('.starts-player');
    if (link && site.isPlainClick(event)) {
      event.preventDefault();
      hasRoomToPlay() ? playHere(link) : location.assign(link.href);
    }
  });

  // A puzzle that was half solved in the page is open again after a reload.
  const link = document.querySelector('.starts-player');
  const position = `proofplay.position.${link?.pathname.split('/')[2]}`;
  if (history.state?.playing && storage.browser.keys().some((key) => key.startsWith(position))) {
    playHere(link);
  }

  addEventListener('click', async (event) => {
    const button = event.target.closest?.('[data-copied]');
    if (button) {
      const text = button.closest('.stack').querySelector('pre');
      getSelection().selectAllChildren(text);
      if (navigator.clipboard) {
        await navigator.clipboard.writeText(text.textContent);
        button.textContent = button.dataset.copied;
      }
    }
  });

  const closeMenus = () => document.querySelectorAll('.dropdown[open]').forEach((menu) => menu.open = false);
  addEventListener('click', (event) => {
    if (!event.target.closest?.('.dropdown > summary, .dropdown [aria-pressed]')) {
      closeMenus();
    }
    event.target.closest?.('#menu:popover-open a')?.closest('#menu').hidePopover();
  });
  addEventListener('keydown', (event) => {
    if (event.key === 'Escape') {
      document.activeElement.closest('.dropdown')?.querySelector('summary').focus();
      closeMenus();
    }
  });
})();
