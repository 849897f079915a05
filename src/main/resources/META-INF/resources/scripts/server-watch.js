// Shows its `words` while the server does not answer.
customElements.define(
  'bw-server-watch',
  class extends HTMLElement {
    connectedCallback() {
      this.timer = setInterval(() => this.ask(), 5000);
    }

    disconnectedCallback() {
      clearInterval(this.timer);
    }

    async ask() {
      if (document.hidden) {
        return;
      }
      // Without the cookie, so that asking keeps no session alive.
      const request = { method: 'HEAD', cache: 'no-store', credentials: 'omit', signal: AbortSignal.timeout(15000) };
      const answered = await fetch('icon.svg', request).then(
        (response) => response.status < 500,
        () => false,
      );
      const words = answered ? '' : this.getAttribute('words');
      if (this.textContent !== words) {
        this.textContent = words;
      }
    }
  },
);
