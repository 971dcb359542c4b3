// Defines the player's elements. The compiled game is fetched only once something needs it.
(() => {
  const compiled = () => import('/player/player.js');

  const compiledFor = (element) => compiled().catch(() => {
    element.textContent = 'The player could not be fetched. Check the connection, and reload the page.';
  });

  const prepareForOffline = async () => {
    // Starting the worker and storing its files would hold up the first frame.
    await new Promise((resolve) => setTimeout(resolve, 1500));
    await navigator.serviceWorker?.register('/player/worker.js', {scope: '/'});
    (await navigator.serviceWorker?.ready)?.active.postMessage(document.documentElement.lang);
  };

  const define = (name, start) => customElements.define(name, class extends HTMLElement {
    connectedCallback() {
      // A member's printed page is about to give way to the live one.
      if (!(this.closest('#printed') && document.getElementById('outlet'))) {
        compiledFor(this).then((player) => player && start(player, this));
      }
    }
  });

  customElements.define('proofplay-player', class extends HTMLElement {
    #stop;

    async connectedCallback() {
      const place = this.getAttribute('place');
      // The address says what to play, so that one stored page serves every level offline.
      const {pathname, searchParams} = new URL(this.getAttribute('address') ?? location);
      this.setAttribute('level', pathname.split('/')[2]);
      ['version', 'watch', 'ghost', 'pack'].forEach((name) => this.setAttribute(name, searchParams.get(name) ?? ''));
      const player = await compiledFor(this);
      if (player && this.isConnected && !this.#stop) {
        this.#stop = player.mount(this);
        if (place === 'inline') {
          this.scrollIntoView({block: 'nearest'});
        }
        if (place !== 'embedded') {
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

  for (const [name, start] of [['proofplay-shelf', 'shelf'], ['proofplay-editor', 'edit']]) {
    define(name, (player, element) => {
      player[start](element);
      prepareForOffline().catch(console.warn);
    });
  }
  define('proofplay-drafts', (player, element) => player.drafts(element));
  define('proofplay-ending', (player, element) => player.ending(element, element.getAttribute('run')));

  // Wins, and the positions and hint marks that name no member yet.
  const holdsUnclaimed = () => {
    try {
      return Object.keys(localStorage).some((key) => /^proofplay\.(win\.|(position|hint)\..*@$)/.test(key));
    } catch {
      // The browser forbids storage.
      return false;
    }
  };

  // They go to the member, and wins to the server, from whichever page a member opens next. A player's own page sees to it itself.
  if (!document.querySelector('proofplay-player') && document.documentElement.dataset.member !== '' && holdsUnclaimed()) {
    compiled().then((player) => player.deliver(document.body));
  }
})();
