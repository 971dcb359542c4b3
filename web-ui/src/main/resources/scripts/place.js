// Keeps the reader's place in each entry of the history: how far each list was shown, and where the page was scrolled to.
// What the site's scripts offer each other is on this object.
window.site = {
  // The printed page, until a live one has taken its place.
  page: () => document.querySelector('.site'),
  isPlainClick: (event) => event.button === 0 && !event.defaultPrevented
      && !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey),
};

(() => {
  const MOST_PAGES = 25;
  const PATIENCE_MILLIS = 10000;
  let timer;

  // While the page on screen is not the one that the history's entry describes, nothing is saved.
  let holds = 0;
  site.holdPlace = () => {
    clearTimeout(timer);
    holds++;
    return () => holds--;
  };

  site.savePlace = () => {
    clearTimeout(timer);
    if (holds === 0) {
      const page = site.page();
      // A card is followed, since new levels may have pushed it down by the time the reader is back.
      const card = [...page.querySelectorAll('a.card')].find((each) => each.getBoundingClientRect().top >= 0);
      const place = {
        top: scrollY,
        pages: [...page.querySelectorAll('.paged')].map((list) => Number(list.dataset.pages)),
        card: scrollY > 0 ? card?.getAttribute('href') : undefined,
        offset: card?.getBoundingClientRect().top,
      };
      history.replaceState({...history.state, place}, '');
    }
  };

  const showMore = (list) => new Promise((resolve) => {
    const more = list.querySelector(':scope > .more:not(.earlier) > *');
    if (!more || !list.isConnected) {
      return resolve(false);
    }
    const observer = new MutationObserver(() => finish(true));
    const finish = (grown) => {
      observer.disconnect();
      resolve(grown);
    };
    observer.observe(list, {attributeFilter: ['data-pages']});
    setTimeout(() => finish(false), PATIENCE_MILLIS);
    more.click();
  });

  site.growLists = async (page, place) => {
    const release = site.holdPlace();
    await Promise.all([...page.querySelectorAll('.paged')].map(async (list, index) => {
      const wanted = Math.min(MOST_PAGES, place?.pages[index] ?? 0);
      while (Number(list.dataset.pages) < wanted && await showMore(list));
    }));
    release();
  };

  site.scrollToPlace = (place) => {
    const card = [...site.page().querySelectorAll('a.card')].find((each) => each.getAttribute('href') === place?.card);
    scrollTo(0, card ? scrollY + card.getBoundingClientRect().top - place.offset : place?.top ?? 0);
  };

  site.restorePlace = async () => {
    const place = history.state?.place;
    const address = location.href;
    site.scrollToPlace(place);
    await site.growLists(site.page(), place);
    if (location.href === address && place?.pages.some((count) => count > 1)) {
      site.scrollToPlace(place);
    }
  };

  history.scrollRestoration = 'manual';
  addEventListener('click', site.savePlace, true);
  addEventListener('beforeunload', site.savePlace);
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(site.savePlace, 400);
  }, {passive: true});

  // The other scripts come first, since one of them follows "Show more".
  site.placed = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve))
      .then(() => history.state?.place && site.restorePlace());
})();
