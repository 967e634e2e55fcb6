// Pages are plain HTML. This gives life to three things in them, wherever they stand:
//   [data-clips]    plays those addresses in turn; [data-play-on] plays on to the end of its list
//   a[href^="./"]   opens another page in the same session
//   [data-correct]  opens the form that corrects a transmission

function makePlayer() {
  const bar = document.createElement("div");
  bar.className = "ra-player";
  bar.hidden = true;
  bar.innerHTML = `<span></span><audio controls></audio><button aria-label="Close the player">✕</button>`;
  document.body.append(bar);
  const [caption, audio, close] = bar.children;
  let queue = [];
  let pressed = null;

  const highlight = (...buttons) => {
    document.querySelectorAll(".playing").forEach((each) => each.classList.remove("playing"));
    buttons.forEach((each) => each.classList.add("playing"));
  };
  const stop = () => {
    audio.pause();
    queue = [];
    pressed = null;
    highlight();
  };
  const next = () => {
    const item = queue.shift();
    if (!item) return stop();
    highlight(pressed, item.button);
    if (item.button !== pressed) item.button.scrollIntoView({ block: "nearest" });
    caption.textContent = item.button.dataset.caption ?? "";
    bar.hidden = false;
    audio.src = item.url;
    audio.play().catch(() => {}); // interrupted by the next click; real faults raise "error"
  };
  const hide = () => {
    stop();
    bar.hidden = true;
  };
  audio.onended = next;
  audio.onerror = () => {
    stop();
    caption.textContent = "This audio could not be played. Reload the page and try again.";
  };
  close.onclick = hide;

  const toggle = (button, sources) => {
    if (button.classList.contains("playing")) return stop();
    pressed = button;
    queue = sources.flatMap((each) => each.dataset.clips.split(" ").map((url) => ({ url, button: each })));
    next();
  };
  return { toggle, hide };
}

export default function ({ setTriggerValue }) {
  const player = (window.radioPlayer ??= makePlayer());

  const onClick = (event) => {
    const target = event.target.closest?.('[data-clips], [data-play-on], [data-correct], .ra a[href^="./"]');
    if (!target || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if ("clips" in target.dataset) {
      player.toggle(target, [target]);
    } else if ("playOn" in target.dataset) {
      player.toggle(target, [...target.closest(".ra").querySelectorAll("[data-clips]")]);
    } else if ("correct" in target.dataset) {
      setTriggerValue("correct", target.dataset.correct);
    } else {
      player.hide();
      setTriggerValue("go", target.getAttribute("href"));
      document.querySelector('[data-testid="stMain"]')?.scrollTo(0, 0);
    }
  };
  window.radioClicks?.abort();
  window.radioClicks = new AbortController();
  document.addEventListener("click", onClick, { signal: window.radioClicks.signal });
}
