export function onResize(element: Element, listener: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(listener);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}

export function saveImage(canvas: HTMLCanvasElement, title: string): void {
  const link = document.createElement('a');
  link.download = `${title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'image'}.png`;
  link.href = canvas.toDataURL('image/png');
  link.click();
}

export function paintingContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) {
    throw new Error('The browser gave no 2D canvas');
  }
  return context;
}
