// The screens' sounds. A browser keeps a page silent until somebody touches it, so the screen asks for a tap.
import { byId } from '../page/dom.js';

/** The tunes, with the most important first. Each is a list of pitches in hertz. */
const TUNES = { voided: [330, 262, 196], changed: [660, 660, 660], fresh: [660, 880] };
const NOTE_SECONDS = 0.16;

const audio = new AudioContext();
let previous = null;

const askForTouch = () => {
  byId('sound').hidden = audio.state === 'running';
};
audio.addEventListener('statechange', askForTouch);
askForTouch();
for (const gesture of ['click', 'keydown']) document.addEventListener(gesture, () => audio.resume(), true);

/**
 * Plays a tune if something new needs attention. The argument maps an id to a tune, for everything that needs attention
 * now. This compares what is shown, and does not listen to events. So work that arrived during an outage also makes a
 * sound, and nothing sounds twice.
 */
export function chime(alerts) {
  const newTunes = [...alerts].filter(([id]) => previous && !previous.has(id)).map(([, tune]) => tune);
  previous = alerts;
  const tune = Object.keys(TUNES).find((name) => newTunes.includes(name));
  if (tune && audio.state === 'running') TUNES[tune].forEach(playNote);
}

function playNote(frequency, position) {
  const start = audio.currentTime + position * NOTE_SECONDS * 1.25;
  const tone = new OscillatorNode(audio, { type: 'triangle', frequency });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.8, start).exponentialRampToValueAtTime(0.05, start + NOTE_SECONDS);
  tone.connect(volume).connect(audio.destination);
  tone.onended = () => volume.disconnect();
  tone.start(start);
  tone.stop(start + NOTE_SECONDS);
}
