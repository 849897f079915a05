/** The viewer's words. A page in another language sends its own, under the same keys. */
export const ENGLISH = {
  locale: 'en',
  view: 'View',
  orbit: '3D',
  side: 'Side',
  top: 'Top',
  linkage: 'Linkage',
  overlay: 'Overlay',
  trace: 'Tip trace',
  seeThrough: 'See through',
  zones: 'Keep-out',
  save: 'Save as image',
  fullScreen: 'Full screen',
  clash: 'Clash',
  picture: '',
  flat: 'This browser cannot show 3D (WebGL), so here is the side view.',
  play: 'Play',
  pause: 'Pause',
  time: 'Time',
  speed: 'Speed',
  playbackSpeed: 'Playback speed',
  grainColour: 'Colour of the grains',
  layers: 'Layers',
  grainsMissing: 'The grains could not be loaded.',
};

export type Labels = typeof ENGLISH;
