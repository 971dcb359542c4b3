// Turns presses, drags and keys on an editor's plan into "gesture" events, in the plan's own units. The server redraws.
window.workPlan = (plan, step) => {
  if (plan.onpointerdown) {
    return;
  }
  const SLOP = 4;
  let drag;

  const place = (event) => new DOMPoint(event.clientX, event.clientY)
      .matrixTransform(plan.querySelector('svg').getScreenCTM().inverse());
  const snap = (value) => Math.round(value / step) * step;
  const send = (kind, piece, x, y, dx, dy) => plan.dispatchEvent(new CustomEvent('gesture', {
    detail: {kind, piece: Number(piece?.dataset.piece ?? -1), x: snap(x), y: snap(y), dx, dy},
  }));
  const outline = (x, y, width, height) => {
    drag.band ??= plan.querySelector('svg').appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'rect'));
    Object.entries({
      class: 'band',
      x: Math.min(x, x + width),
      y: Math.min(y, y + height),
      width: Math.max(1, Math.abs(width)),
      height: Math.max(1, Math.abs(height)),
    }).forEach(([name, value]) => drag.band.setAttribute(name, value));
  };

  plan.onpointerdown = (event) => {
    if (event.button === 0 && event.target.closest('svg')) {
      const piece = event.target.closest('[data-piece]');
      const kind = !piece ? 'DRAW' : event.target.closest('[data-grip]') ? 'RESIZE' : 'MOVE';
      drag = {kind, piece, box: piece?.getBBox(), from: place(event), press: event, dx: 0, dy: 0};
      plan.setPointerCapture(event.pointerId);
    }
  };
  plan.onpointermove = (event) => {
    if (!drag || Math.hypot(event.clientX - drag.press.clientX, event.clientY - drag.press.clientY) < SLOP) {
      return;
    }
    const at = place(event);
    const {kind, piece, box, from} = drag;
    drag.dx = snap(at.x - from.x);
    drag.dy = snap(at.y - from.y);
    if (kind === 'MOVE') {
      piece.setAttribute('transform', `translate(${drag.dx} ${drag.dy})`);
    } else if (kind === 'RESIZE') {
      outline(box.x, box.y, box.width + drag.dx, box.height + drag.dy);
    } else {
      outline(from.x, from.y, drag.dx, drag.dy);
    }
  };
  plan.onpointerup = plan.onpointercancel = (event) => {
    drag?.band?.remove();
    if (drag && event.type === 'pointerup') {
      send(drag.kind, drag.piece, drag.from.x, drag.from.y, drag.dx, drag.dy);
    } else {
      drag?.piece?.removeAttribute('transform');
    }
    drag = undefined;
  };
  plan.onkeydown = (event) => {
    const piece = event.target.closest('[data-piece]');
    const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1], Enter: [0, 0], ' ': [0, 0]}[event.key];
    const erases = event.key === 'Delete' || event.key === 'Backspace';
    if (piece && (way || erases)) {
      event.preventDefault();
      const [dx, dy] = (way ?? [0, 0]).map((part) => part * step);
      send(erases ? 'ERASE' : event.shiftKey ? 'RESIZE' : 'MOVE', piece, 0, 0, dx, dy);
    }
  };

  // A redraw replaces the piece or field that had the focus, which then passes to its successor.
  const tool = plan.parentElement;
  const named = (label) => [...tool.querySelectorAll('.filters > *')]
      .filter((field) => field.querySelector('label')?.textContent === label);
  let successor = () => null;
  const follow = ({target}) => {
    const field = target.closest('.filters > *');
    const label = field?.querySelector('label')?.textContent;
    const rank = named(label).indexOf(field);
    successor = () => target instanceof SVGElement
        ? plan.querySelector('[aria-pressed="true"]')
        : label && named(label)[rank];
  };
  tool.addEventListener('focusin', follow);
  plan.addEventListener('pointerdown', follow);
  new MutationObserver(() => setTimeout(() => {
    if (document.activeElement === document.body || document.activeElement.matches('main, .plan')) {
      successor()?.focus({preventScroll: true});
    }
  })).observe(tool, {childList: true, subtree: true});
};
