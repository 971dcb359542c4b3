// On a live page, follows links and the Back and Forward buttons, in place of the React router in Vaadin's stock bundle.
// That router keeps one "already handled" flag for all navigations, and clears it a render after the page has changed, so it
// loses or reorders any that begins before then. Here each goes to the server at once, and the server answers them in order.
(() => {
  if (!document.getElementById('outlet')) {
    return;
  }

  // The visits that the server has yet to answer, oldest first. A step is one by Back or Forward.
  const waiting = [];

  site.awaitedAddress = () => waiting.at(-1)?.step ? undefined : waiting.at(-1)?.url;

  const ask = (url, step) => {
    waiting.push({url, step, release: site.holdPlace()});
    // Holds the new title back until the address has changed, so that the last page keeps its own in the history.
    window.Vaadin.Flow.navigation = true;
    // onBeforeEnter is what Vaadin's container offers to any client-side router.
    site.page().parentElement.onBeforeEnter(url, {continue: () => answered(true), prevent: () => answered(false)});
  };

  const answered = (shown) => {
    const {url, step, release} = waiting.shift();
    release();
    if (shown && record(url, step)) {
      step ? site.restorePlace() : arrive();
    }
    window.Vaadin.Flow.navigation = waiting.length > 0;
    dispatchEvent(new CustomEvent('vaadin-navigated'));
  };

  const arrive = () => {
    scrollTo(0, 0);
    document.getElementById('content').focus({preventScroll: true});
  };

  // A step has moved the history already, so what was asked for before it leaves no entry.
  const record = (url, replace) => {
    if (waiting.some((visit) => visit.step)) {
      return false;
    }
    if (replace || url.href === location.href) {
      history.replaceState(history.state, '', url);
    } else {
      history.pushState(null, '', url);
    }
    return true;
  };

  // A link in a comment can be anything. Vaadin fails on one that cannot be decoded, and the site has a plain page for those.
  const isWellFormed = (address) => {
    try {
      decodeURIComponent(address);
      return true;
    } catch {
      return false;
    }
  };

  const leadsToAPage = (link) =>
    link.origin === location.origin &&
    ['', '_self'].includes(link.target) &&
    !link.matches('[download], [router-ignore]') &&
    !/^\/(api|media|play)(\/|$)|\/(play|embed|next)$/.test(link.pathname) &&
    !/^\/editor(\/|\?.*game=)/.test(link.pathname + link.search) &&
    !link.hash &&
    isWellFormed(link.href);

  // What is not followed here is left to the browser, and kept from Vaadin's router.
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (link) {
      event.stopImmediatePropagation();
      if (site.isPlainClick(event) && site.isLive() && leadsToAPage(link)) {
        event.preventDefault();
        ask(new URL(link.href), false);
      }
    }
  });

  addEventListener('submit', (event) => {
    if (!event.defaultPrevented && event.target.method === 'get' && site.isLive()) {
      event.preventDefault();
      ask(new URL(site.addressOf(event.target), location), false);
    }
  });

  addEventListener('popstate', (event) => {
    event.stopImmediatePropagation();
    if (site.isLive()) {
      ask(new URL(location.href), true);
    } else {
      site.holdPlace();
      location.reload();
    }
  });

  // The server names an address: it has gone to a page by itself, or sends the visit that it is answering elsewhere.
  addEventListener('vaadin-navigate', (event) => {
    event.stopImmediatePropagation();
    const url = new URL(event.detail.url, document.baseURI);
    const moves = !event.detail.replace && url.href !== location.href;
    if (event.detail.replace && waiting.length > 0) {
      waiting[0].url = url;
    } else if (record(url, event.detail.replace) && moves) {
      arrive();
    }
  });
})();
