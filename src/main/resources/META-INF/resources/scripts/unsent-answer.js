// Holds an expert's answer from the tap until the server has it, says so when that takes long, and gives it again after a reload.
if (!customElements.get('bw-unsent-answer')) {
  const PATIENCE_MS = 1500;
  const RETRY_MS = 2000;

  customElements.define(
    'bw-unsent-answer',
    class extends HTMLElement {
      connectedCallback() {
        this.interview = this.closest('.interview');
        this.key = `boomwright-unsent-${this.getAttribute('sheet')}`;
        // Flow may connect an element twice; with the element as its own listener, it still listens once.
        this.interview.addEventListener('click', this, true);
        this.interview.addEventListener('input', this, true);
        setTimeout(() => this.giveAgain());
      }

      disconnectedCallback() {
        clearTimeout(this.timer);
      }

      handleEvent(event) {
        if (event.type === 'click') {
          this.tapped(event);
        } else {
          this.typed(event);
        }
      }

      tapped(event) {
        if (this.held?.text === null) {
          // The server would drop a second tap, since it comes from a screen that the first one replaces.
          event.stopPropagation();
          return;
        }
        this.textContent = this.held ? this.textContent : '';
        const button = event.target.closest('[data-answer]:not(vaadin-text-area)');
        if (button) {
          button.classList.add('unsent');
          this.hold({ mark: button.dataset.answer, text: null });
        }
      }

      typed(event) {
        const field = event.target.closest('[data-answer]');
        if (field) {
          this.hold({ mark: field.dataset.answer, text: event.target.value });
        }
      }

      hold(answer) {
        this.held = answer;
        sessionStorage.setItem(this.key, JSON.stringify(answer));
        this.toggleAttribute('holding', true);
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.wait(false), PATIENCE_MS);
      }

      // Flow does not always repeat a request that failed, so the page loads again if the server is back and still silent.
      async wait(wasAway, isBack = false) {
        const held = this.held;
        if (!this.textContent) {
          this.textContent = this.getAttribute('waiting');
        }
        const answers = await fetch('icon.svg', { method: 'HEAD', cache: 'no-store' }).then(
          (response) => response.ok,
          () => false,
        );
        if (this.held !== held) {
          return;
        }
        if (answers && isBack) {
          location.reload();
        } else {
          const flowIsIdle = window.Vaadin.connectionState.state === 'connected';
          this.timer = setTimeout(() => this.wait(wasAway || !answers, answers && (wasAway || flowIsIdle)), RETRY_MS);
        }
      }

      received(text) {
        if (this.held?.text === text) {
          this.held = undefined;
          clearTimeout(this.timer);
          sessionStorage.removeItem(this.key);
          this.toggleAttribute('holding', false);
          this.interview.querySelector('.unsent')?.classList.remove('unsent');
          this.textContent = '';
        }
      }

      giveAgain() {
        const answer = JSON.parse(sessionStorage.getItem(this.key));
        if (!answer || this.held) {
          return;
        }
        sessionStorage.removeItem(this.key);
        const selector = `[data-answer="${CSS.escape(answer.mark)}"]:not(:disabled)`;
        const control = answer.mark && !answer.repeated && this.interview.querySelector(selector);
        if (!control) {
          this.textContent = this.getAttribute('lost');
          return;
        }
        if (answer.text === null) {
          control.click();
        } else {
          control.value = answer.text;
          control.dispatchEvent(new Event('input', { bubbles: true }));
        }
        // Once only, lest an answer that the server ignores reload the page for ever.
        this.hold({ ...answer, repeated: true });
      }
    },
  );
}
