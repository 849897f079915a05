import type { Body } from './model';

/** What the toolbar's switches show. */
export interface Look {
  trace: boolean;
  seeThrough: boolean;
  zones: boolean;
  /** Without the bodywork, and with the camera close to the pins. */
  linkage: boolean;
  /** All machines in one pane. */
  overlay: boolean;
  /** Simulated grains stand in for the payload, and show through the bucket. */
  grains: boolean;
  /** The grains' colour is their speed, not the layer in which they lay. */
  bySpeed: boolean;
}

const OVERLAID_OPACITY = 0.6;

/** In an overlay, the first machine stands for all in what they share. */
export function isShown({ role, payload }: Body, look: Look, leading: boolean): boolean {
  if (payload && look.grains) {
    return false;
  }
  switch (role) {
    case 'drive':
      return true;
    case 'zone':
      return leading && look.zones;
    case 'bodywork':
      return leading && !look.linkage;
    default:
      return leading;
  }
}

export function opacityOf(body: Body, look: Look, tool: boolean): number {
  if (look.overlay && body.role === 'drive') {
    return OVERLAID_OPACITY;
  }
  return look.seeThrough || look.overlay || (look.grains && tool) ? body.seeThrough : 1;
}
