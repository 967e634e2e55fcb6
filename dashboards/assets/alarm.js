// The alarm's sound, and a watchdog for the page itself: one that has stopped updating must not
// look like a quiet night. The banner calls this about once a second.

const LOST_AFTER_MS = 20000;
// Each is one round of [Hz, seconds], played in a loop; 0 Hz is silence.
const TONES = {
  alarm: [[960, 0.25], [720, 0.25], [960, 0.25], [720, 0.25], [0, 0.6]],
  trouble: [[520, 0.2], [0, 0.15], [520, 0.2], [0, 8]],
};

function render(audio, notes) {
  const rate = audio.sampleRate;
  const samples = notes.flatMap(([hz, seconds]) => {
    const length = Math.round(seconds * rate);
    const fade = (i) => Math.min(1, i / 200, (length - i) / 200);
    return Array.from({ length }, (_, i) => 0.5 * fade(i) * Math.sin((2 * Math.PI * hz * i) / rate));
  });
  const buffer = audio.createBuffer(1, samples.length, rate);
  buffer.copyToChannel(Float32Array.from(samples), 0);
  return buffer;
}

function makeAlarm() {
  const alarm = { data: {}, beatAt: Date.now(), poke: () => {} };
  const notice = document.createElement("button");
  notice.hidden = true;
  document.body.append(notice);
  let audio, volume, playing, source;
  let testUntil = 0;

  const play = (tone) => {
    if (tone === playing) return;
    source?.stop();
    playing = tone;
    source = tone ? new AudioBufferSourceNode(audio, { buffer: render(audio, TONES[tone]), loop: true }) : null;
    source?.connect(volume);
    source?.start();
  };

  const update = () => {
    const { tone, listening } = alarm.data;
    const silentMs = Date.now() - alarm.beatAt;
    if (document.hidden && silentMs > 1500) alarm.poke();
    notice.hidden = !(tone || listening);
    if (notice.hidden && !audio) return;
    if (!audio) {
      audio = new AudioContext();
      volume = audio.createGain();
      volume.connect(audio.destination);
    }
    const lost = !notice.hidden && silentMs > LOST_AFTER_MS;
    const armed = audio.state === "running";
    play(Date.now() < testUntil ? "alarm" : tone ?? (lost ? "trouble" : null));
    // Make way for the clip, which is what the alarm asks people to listen to.
    volume.gain.value = document.querySelector(".ra-player audio")?.paused === false ? 0.04 : 1;
    notice.className = `ra-sound ${lost ? "lost" : armed ? "armed" : ""}`;
    notice.dataset.tone = (armed && playing) || "";
    notice.textContent = lost
      ? "This page has stopped updating, so it will show no alerts. Click to reload it."
      : armed ? "Alarm sound is on · test" : "Alarm sound is off. Click to turn it on.";
  };

  notice.onclick = () => {
    if (notice.classList.contains("lost")) location.reload();
    testUntil = Date.now() + 1000;
  };
  // Browsers allow sound only after a click or a key.
  for (const type of ["click", "keydown"]) document.addEventListener(type, () => audio?.resume(), true);
  // They also slow a hidden tab's timers to one a minute, but not a worker's.
  const ticks = new Blob(["setInterval(() => postMessage(0), 500)"], { type: "text/javascript" });
  new Worker(URL.createObjectURL(ticks)).onmessage = update;
  return Object.assign(alarm, { update });
}

export default function ({ data, setTriggerValue }) {
  const alarm = (window.radioAlarm ??= makeAlarm());
  if (data.beat !== alarm.data.beat) alarm.beatAt = Date.now();
  alarm.data = data;
  alarm.poke = () => {
    alarm.poke = () => {}; // once for each beat
    setTriggerValue("poke", Date.now());
  };
  alarm.update();
}
