// The keys for undo and redo on a study's pages, and the browser's question before a refused value is lost.
(() => {
  addEventListener("beforeunload", (event) => {
    if (document.querySelector("[data-unsaved]")) {
      event.preventDefault();
    }
  });

  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    // A text field has an undo of its own, and a dialog covers the page.
    const taken =
      event.target.matches?.("textarea, input:not([type=checkbox], [type=radio], [type=range])") ||
      document.querySelector("vaadin-dialog-overlay, vaadin-confirm-dialog-overlay");
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y") && !taken) {
      const button = document.getElementById(key === "y" || event.shiftKey ? "redo-edit" : "undo-edit");
      if (button && !button.disabled) {
        event.preventDefault();
        button.click();
      }
    }
  });
})();
