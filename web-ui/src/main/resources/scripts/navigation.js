// Follows links and the Back and Forward buttons, in place of the React router in Vaadin's stock bundle. That router keeps
// one "already handled" flag for all navigations, and clears it a render after the page has changed, so it loses or
// reorders any that begins before then. Here each goes to the server at once, and the server answers them in order.
(() => {
  // The visits that the server has yet to answer, oldest first. A step is one by Back or Forward.
  const waiting = [];

  // Vaadin's container, once the first page is in it. onBeforeEnter is what it offers to any client-side router.
  const container = () => document.querySelector('.site')?.parentElement;

  const ask = (url, step) => {
    waiting.push({url, step});
    // Holds the new title back until the address has changed, so that the last page keeps its own in the history.
    window.Vaadin.Flow.navigation = true;
    container().onBeforeEnter(url, {continue: () => answered(true), prevent: () => answered(false)});
  };

  const answered = (shown) => {
    const {url, step} = waiting.shift();
    if (shown && record(url, step) && step && history.state?.top !== undefined) {
      scrollTo(0, history.state.top);
    }
    window.Vaadin.Flow.navigation = waiting.length > 0;
    dispatchEvent(new CustomEvent('vaadin-navigated'));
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

  const leadsToAPage = (link) =>
    link.origin === location.origin &&
    ['', '_self'].includes(link.target) &&
    !link.matches('[download], [router-ignore]') &&
    !(link.hash && link.pathname === location.pathname);

  // A link in a comment can be anything. Vaadin fails on one that cannot be decoded, and the site has a plain page for those.
  const isWellFormed = (address) => {
    try {
      decodeURIComponent(address);
      return true;
    } catch {
      return false;
    }
  };

  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const plain = event.button === 0 && !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey);
    if (link && plain && !event.defaultPrevented && leadsToAPage(link) && container()) {
      event.preventDefault();
      history.replaceState({top: scrollY}, '');
      if (isWellFormed(link.href)) {
        ask(new URL(link.href), false);
      } else {
        location.assign(link.href);
      }
    }
  });

  addEventListener('popstate', (event) => {
    event.stopImmediatePropagation();
    if (container()) {
      ask(new URL(location.href), true);
    } else {
      location.reload();
    }
  });

  // The server names an address: it has gone to a page by itself, or sends the visit that it is answering elsewhere.
  addEventListener('vaadin-navigate', (event) => {
    event.stopImmediatePropagation();
    const url = new URL(event.detail.url, document.baseURI);
    if (event.detail.replace && waiting.length > 0) {
      waiting[0].url = url;
    } else {
      record(url, event.detail.replace);
    }
  });
})();
