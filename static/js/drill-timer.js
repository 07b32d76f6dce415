// Counts an exam's time down between two pages. The server's figure comes with each of them.

let ticking;

export function readyTimer(main) {
  clearInterval(ticking);
  const timer = main.querySelector(".drill-left");
  if (!timer) return;
  const end = performance.now() + timer.dataset.seconds * 1000;
  ticking = setInterval(() => {
    const minutes = Math.ceil((end - performance.now()) / 60_000);
    timer.textContent = minutes > 0 ? `Na praktickou část zbývá ${minutes}\u00a0min` : "Čas praktické části vypršel";
  }, 1000);
}
