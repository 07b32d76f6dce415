// The server's clock, carried forward by a stopwatch. The device's date is used only to bridge
// a reload without a connection, and then only as a difference.

export class Clock {
  #memory;
  #timing;
  #heardAt;

  constructor(memory, timing) {
    this.#memory = memory;
    const kept = memory.get("timing");
    if (timing) this.set(timing);
    else if (kept) {
      this.#timing = kept;
      this.#heardAt = performance.now() - Math.max(Date.now() - kept.device, 0);
    }
  }

  set(timing) {
    this.#timing = timing;
    this.#heardAt = performance.now();
    this.#memory.set("timing", { ...timing, device: Date.now() });
  }

  get state() {
    return this.#timing?.state ?? "open";
  }

  get devices() {
    return this.#timing?.devices;
  }

  get silence() {
    return this.#timing ? performance.now() - this.#heardAt : Infinity;
  }

  get now() {
    return this.#timing ? Math.floor(this.#timing.now + this.silence) : 0;
  }

  get overdue() {
    if (!this.#timing) return -Infinity;
    return (this.state === "open" ? this.silence : 0) - this.#timing.left;
  }

  get left() {
    return Math.max(-this.overdue, 0);
  }

  get text() {
    if (!this.#timing) return "…";
    const seconds = Math.ceil(this.left / 1000);
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  }
}
