/** Colours for canvases, which cannot use CSS variables. */
export interface Theme {
  dark: boolean;
  text: string;
  secondary: string;
  rule: string;
  faint: string;
  surface: string;
  font: string;
}

export function themeOf(element: Element): Theme {
  const style = getComputedStyle(element);
  const variable = (name: string, fallback: string) => style.getPropertyValue(name).trim() || fallback;
  const dark = (document.documentElement.getAttribute('theme') ?? '').includes('dark');
  return {
    dark,
    text: dark ? '#eef3fa' : '#1b2736',
    secondary: dark ? '#b4c0d0' : '#505d6e',
    rule: dark ? 'rgba(200, 215, 235, 0.35)' : 'rgba(27, 43, 65, 0.35)',
    faint: dark ? 'rgba(200, 215, 235, 0.11)' : 'rgba(27, 43, 65, 0.09)',
    surface: variable('--lumo-base-color', dark ? '#233348' : '#ffffff'),
    font: style.fontFamily,
  };
}

export function onThemeChange(listener: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['theme'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
