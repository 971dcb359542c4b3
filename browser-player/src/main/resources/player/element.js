// Defines <proofplay-player> and <proofplay-shelf>. The compiled game is fetched only once something needs it.
(() => {
  const compiled = () => import('/player/player.js');

  const prepareForOffline = async () => {
    await navigator.serviceWorker?.register('/player/worker.js', {scope: '/'});
    (await navigator.serviceWorker?.ready)?.active.postMessage('refresh');
  };

  customElements.define('proofplay-player', class extends HTMLElement {
    #stop;

    async connectedCallback() {
      const place = this.getAttribute('place');
      if (place !== 'trial') {
        // The address says what to play, so that one stored page serves every level offline.
        const {pathname, searchParams} = new URL(this.getAttribute('address') ?? location);
        this.setAttribute('level', pathname.split('/')[2]);
        ['version', 'watch', 'ghost', 'pack'].forEach((name) => this.setAttribute(name, searchParams.get(name) ?? ''));
      }
      const player = await compiled().catch(() => null);
      if (!player) {
        this.textContent = 'The player could not be fetched. Check the connection, and reload the page.';
      } else if (this.isConnected && !this.#stop) {
        this.#stop = player.mount(this);
        if (place === 'inline' || place === 'trial') {
          this.scrollIntoView({block: 'nearest'});
        }
        if (place === 'page' || place === 'inline') {
          prepareForOffline().catch(console.warn);
        }
      }
    }

    // A player that is only being moved goes on.
    async disconnectedCallback() {
      await null;
      if (!this.isConnected) {
        this.#stop?.();
        this.#stop = undefined;
      }
    }
  });

  customElements.define('proofplay-shelf', class extends HTMLElement {
    async connectedCallback() {
      (await compiled()).shelf(this);
      prepareForOffline().catch(console.warn);
    }
  });

  // A win that was kept for later goes out from whichever page a member opens next. A player's own page sees to it itself.
  if (!document.querySelector('proofplay-player') && document.documentElement.dataset.member !== ''
      && Object.keys(localStorage).some((key) => key.startsWith('proofplay.win.'))) {
    compiled().then((player) => player.deliver(document.body));
  }
})();
