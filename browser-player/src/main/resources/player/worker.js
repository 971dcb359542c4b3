// Keeps the player's own files for when the server cannot be reached. It stores no level, and nothing about an account.
const CACHE = 'proofplay-player';
const PAGE = '/player/page.html';
const EDITOR = '/player/editor.html';
const SHELF = '/play';
const FILES = [PAGE, EDITOR, SHELF, '/player/element.js', '/player/player.js', '/player/player.css', '/player/app.webmanifest',
  '/player/icon-192.png'];
const PATIENCE_MILLIS = 3000;

// All or nothing, so that the stored files are always of one release.
const refresh = async (...more) => (await caches.open(CACHE)).addAll([...FILES, ...more]);

const freshOrStored = async (request, stored) => {
  const fresh = fetch(request);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLIS));
  const answer = await Promise.race([fresh, late]).catch(() => null);
  return answer && answer.status < 500 ? answer : (await caches.match(stored, {ignoreVary: true})) ?? fresh;
};

self.addEventListener('install', (event) => event.waitUntil(refresh().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
// A page tells its language.
self.addEventListener('message', (event) => event.waitUntil(refresh(`/player/words-${event.data}.json`).catch(() => {})));

self.addEventListener('fetch', (event) => {
  const {request} = event;
  const {origin, pathname, search} = new URL(request.url);
  if (origin !== location.origin || request.method !== 'GET') {
    return;
  }
  if (FILES.includes(pathname) || pathname.startsWith('/player/words-')) {
    event.respondWith(freshOrStored(request, pathname));
  } else if (/^\/levels\/[^/]+\/play$/.test(pathname)) {
    event.respondWith(freshOrStored(request, PAGE));
  } else if (/^\/editor(\/\d+$|\?game=)/.test(pathname + search)) {
    event.respondWith(freshOrStored(request, EDITOR));
  } else if (request.mode === 'navigate' && /^\/(levels(\/[^/]+(\/next)?)?)?$/.test(pathname)) {
    const instead = /^\/levels\/[^/]+$/.test(pathname) ? `${pathname}/play${search}` : SHELF;
    event.respondWith(fetch(request).catch(() => Response.redirect(instead)));
  }
});
