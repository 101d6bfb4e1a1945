// Sounds. A browser keeps a page silent until somebody has touched it, so the screen asks for that touch.
import { byId } from '../page/dom.js';

/** In order of importance, each as pitches in hertz. */
const TUNES = { voided: [330, 262, 196], changed: [660, 660, 660], fresh: [660, 880] };
const NOTE_SECONDS = 0.16;

const audio = new AudioContext();
let heard = null;

const askForTouch = () => {
  byId('sound').hidden = audio.state === 'running';
};
audio.addEventListener('statechange', askForTouch);
askForTouch();
for (const gesture of ['click', 'keydown']) document.addEventListener(gesture, () => audio.resume(), true);

/**
 * Takes all that wants attention now, as a map from an identity to a tune, and sounds if some of it is new. It goes by
 * what is shown and not by events, so work that came during an outage sounds too, and none sounds twice.
 */
export function chime(calls) {
  const news = [...calls].filter(([id]) => heard && !heard.has(id)).map(([, tune]) => tune);
  heard = calls;
  const tune = Object.keys(TUNES).find((name) => news.includes(name));
  if (tune && audio.state === 'running') TUNES[tune].forEach(note);
}

function note(frequency, position) {
  const start = audio.currentTime + position * NOTE_SECONDS * 1.25;
  const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.8, start).exponentialRampToValueAtTime(0.05, start + NOTE_SECONDS);
  tone.connect(volume).connect(audio.destination);
  tone.onended = () => volume.disconnect();
  tone.start(start);
  tone.stop(start + NOTE_SECONDS);
}
