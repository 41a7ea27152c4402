// The noises of a signal box, made from oscillators. Each repeats something that is also on show.

const STORED = "seinhuis.muted";
// Longer than any sound. A context that runs keeps the audio device and its thread awake.
const QUIET_MS = 3000;

let context, noise, ringing, resting;
let allowed = false;
let muted = remembered();

function remembered() {
  try {
    return localStorage.getItem(STORED) === "1";
  } catch {
    return false;
  }
}

// A browser only lets a page make sound once it has been touched.
function wake() {
  if (muted || !window.AudioContext || allowed) return;
  if (!context) {
    context = new AudioContext();
    noise = context.createBuffer(1, context.sampleRate / 2, context.sampleRate);
    noise.copyToChannel(
      Float32Array.from({ length: noise.length }, () => Math.random() * 2 - 1),
      0,
    );
  }
  runAWhile().then(() => (allowed = true));
}

function runAWhile() {
  clearTimeout(resting);
  resting = setTimeout(() => context.suspend(), QUIET_MS);
  return context.resume();
}
for (const type of ["pointerup", "keydown"]) addEventListener(type, wake, true);

function strike(source, output, after, loudness, lasts) {
  const start = context.currentTime + after;
  const fading = new GainNode(context, { gain: 0 });
  fading.gain.setValueAtTime(loudness, start);
  fading.gain.exponentialRampToValueAtTime(0.0005, start + lasts);
  output.connect(fading).connect(context.destination);
  source.start(start);
  source.stop(start + lasts);
}

function tone(frequency, after, loudness, lasts, type = /** @type {OscillatorType} */ ("sine")) {
  const source = new OscillatorNode(context, { frequency, type });
  strike(source, source, after, loudness, lasts);
}

function knock(frequency, after, loudness, lasts) {
  const source = new AudioBufferSourceNode(context, { buffer: noise });
  const filter = new BiquadFilterNode(context, { type: "bandpass", frequency, Q: 2 });
  strike(source, source.connect(filter), after, loudness, lasts);
}

const repeat = (times, apart, make) => Array.from({ length: times }, (_, n) => make(n * apart));

// The partials of a bell are not multiples of its note.
function gong(note, after, loudness) {
  for (const [ratio, share] of [
    [1, 1],
    [2.32, 0.5],
    [4.25, 0.2],
  ]) {
    tone(note * ratio, after, loudness * share, 0.7 / ratio ** 0.5);
  }
}

const SOUNDS = {
  lever() {
    knock(2600, 0, 0.25, 0.04);
    knock(700, 0.08, 0.08, 0.3);
    knock(900, 0.42, 0.6, 0.12);
    tone(95, 0.42, 0.3, 0.18);
    tone(610, 0.42, 0.04, 0.3, "triangle");
  },
  slide() {
    knock(1800, 0, 0.12, 0.22);
    knock(1300, 0.28, 0.4, 0.06);
  },
  click: () => knock(2400, 0, 0.4, 0.04),
  locked: () => repeat(2, 0.14, (after) => (knock(320, after, 0.7, 0.09), tone(80, after, 0.25, 0.1))),
  window: () => repeat(14, 0.055, (after) => knock(1500, after, 0.22, 0.03)),
  winch: () => repeat(4, 0.45, (after) => gong(520, after, 0.05)),
  bell: () => repeat(9, 0.06, (after) => gong(1180, after, 0.045)),
  trembler: () => repeat(8, 0.0625, (after) => gong(1560, after, 0.014)),
  buzzer: () => tone(190, 0, 0.05, 0.8, "sawtooth"),
};

export function play(name) {
  if (muted || !allowed) return;
  runAWhile();
  SOUNDS[name]?.();
}

export function ring(on) {
  if (on === Boolean(ringing)) return;
  clearInterval(ringing);
  ringing = on ? setInterval(() => document.hidden || play("trembler"), 500) : 0;
  if (on) play("trembler");
}

export function bindMute(button) {
  const show = () => button.setAttribute("aria-pressed", muted);
  button.addEventListener("click", () => {
    muted = !muted;
    try {
      localStorage.setItem(STORED, muted ? "1" : "0");
    } catch {
      // Without storage the choice lasts as long as the page.
    }
    wake();
    show();
  });
  show();
}
