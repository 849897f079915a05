// The body of a function that DrawingView runs on its element: it reports the width, and plays frames.
if (this.playFrames) return;
const canvas = $0;
const player = $1;
const WIDTH_STEP = 20;

let reportedWidth;
let resizing;
new ResizeObserver(() => {
  // This is also the only sign that the element is back on the page, after which playing must resume.
  run(playing);
  clearTimeout(resizing);
  resizing = setTimeout(() => {
    const width = Math.floor(this.clientWidth / WIDTH_STEP) * WIDTH_STEP;
    if (width > 0 && width !== reportedWidth) {
      reportedWidth = width;
      this.dispatchEvent(new CustomEvent('drawing-resized', { detail: width }));
    }
  }, reportedWidth ? 150 : 0);
}).observe(this);

const button = Object.assign(document.createElement('button'), { type: 'button' });
const slider = Object.assign(document.createElement('input'), { type: 'range', min: 0 });
const caption = document.createElement('span');
let frames = [];
let captions = [];
let loopMillis = 1;
let phase = 0;
let shown = -1;
let playing = !matchMedia('(prefers-reduced-motion: reduce)').matches;
let request;

const show = () => {
  const index = Math.min(frames.length - 1, Math.floor(phase * frames.length));
  const group = canvas.querySelector('.current-frame');
  if (group && index !== shown) {
    shown = index;
    group.innerHTML = frames[index];
    slider.value = index;
    caption.textContent = captions[index] ?? '';
    slider.ariaValueText = captions[index] || null;
  }
};

// In a viewer that lacks WebGL, the player speaks the viewer's language.
const label = (key, english) => JSON.parse(this.closest('bw-machine-viewer')?.labelsJson || '{}')[key] ?? english;

const run = (shouldPlay) => {
  playing = shouldPlay;
  button.textContent = playing ? label('pause', 'Pause') : label('play', 'Play');
  slider.ariaLabel = label('time', 'Position in the motion');
  cancelAnimationFrame(request);
  let before;
  const tick = (now) => {
    phase = (phase + Math.min(200, now - (before ?? now)) / loopMillis) % 1;
    before = now;
    show();
    if (this.isConnected) request = requestAnimationFrame(tick);
  };
  if (playing && frames.length > 1) request = requestAnimationFrame(tick);
};

button.onclick = () => run(!playing);
slider.oninput = () => {
  phase = (slider.valueAsNumber + 0.5) / frames.length;
  run(false);
  show();
};

this.playFrames = (newFrames, newCaptions, seconds) => {
  frames = newFrames;
  const decimalSign = (0.5).toLocaleString(label('locale', 'en'))[1];
  captions = newCaptions.map((text) => text.replace(/(?<=\d)\.(?=\d)/g, decimalSign));
  loopMillis = Math.max(100, seconds * 1000);
  shown = -1;
  slider.max = frames.length - 1;
  if (frames.length < 2) player.replaceChildren();
  else if (!button.isConnected) player.append(button, slider, caption);
  if (frames.length > 0) show();
  run(playing);
};
