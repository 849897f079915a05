// Dragging and arrow keys for the rows of an <ol class="sortable">. The rows only slide here: the list sends a
// "reorder" event, and the server, which owns the order, draws them anew.
(() => {
  const rowOf = (event) => event.target.closest?.("ol.sortable > li");

  function reorder(row, to) {
    const list = row.parentElement;
    const from = [...list.children].indexOf(row);
    list.dispatchEvent(new CustomEvent("reorder", { detail: { from, to } }));
  }

  function drag(row, start) {
    const rows = [...row.parentElement.children];
    const tops = rows.map((other) => other.offsetTop);
    const from = rows.indexOf(row);
    const listening = new AbortController();
    let to = from;

    function slide(draggedBy) {
      rows.forEach((other, place) => {
        const shift = Number(to <= place && place < from) - Number(from < place && place <= to);
        other.style.translate = `0 ${other === row ? draggedBy : tops[place + shift] - tops[place]}px`;
      });
    }

    function follow(event) {
      if (!row.classList.contains("dragged") && Math.abs(event.pageY - start.pageY) < 4) {
        return;
      }
      // Capturing the pointer also keeps the release from counting as a click on the row's name.
      row.setPointerCapture(start.pointerId);
      row.classList.add("dragged");
      const top = Math.min(Math.max(tops[from] + event.pageY - start.pageY, tops[0]), tops.at(-1));
      const distances = tops.map((other) => Math.abs(other - top));
      to = distances.indexOf(Math.min(...distances));
      slide(top - tops[from]);
    }

    function drop(event) {
      listening.abort();
      row.classList.remove("dragged");
      to = event.type === "pointercancel" ? from : to;
      slide(tops[to] - tops[from]);
      if (to !== from) {
        reorder(row, to);
      }
    }

    const untilDropped = { signal: listening.signal };
    document.addEventListener("pointermove", follow, untilDropped);
    document.addEventListener("pointerup", drop, untilDropped);
    document.addEventListener("pointercancel", drop, untilDropped);
  }

  document.addEventListener("pointerdown", (event) => {
    const row = rowOf(event);
    // A finger drags by the handle only, so that the rest of the row still scrolls the page.
    const grabbed = event.pointerType === "mouse" || event.target.closest(".handle");
    if (row && grabbed && event.isPrimary && event.button === 0) {
      drag(row, event);
    }
  });

  document.addEventListener("keydown", (event) => {
    const row = rowOf(event);
    if (!row) {
      return;
    }
    const rows = [...row.parentElement.children];
    const from = rows.indexOf(row);
    const to = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (to !== undefined) {
      event.preventDefault();
      reorder(row, to);
    }
  });
})();
