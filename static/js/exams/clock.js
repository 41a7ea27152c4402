// The server's time, carried forward by a monotonic timer. The device's own clock is never read.

export class Clock {
  set({ now, seconds_left: left, paused }) {
    this.at = performance.now();
    this.server = now;
    this.left = left;
    this.paused = paused;
  }

  get now() {
    return Math.round(this.server + performance.now() - this.at);
  }

  // Null without a deadline.
  get secondsLeft() {
    if (this.left === null) return null;
    const passed = this.paused ? 0 : (performance.now() - this.at) / 1000;
    return Math.max(0, Math.ceil(this.left - passed));
  }

  get reading() {
    const seconds = this.secondsLeft;
    const two = (number) => String(Math.floor(number)).padStart(2, "0");
    const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : "";
    return `${hours}${two((seconds / 60) % 60)}:${two(seconds % 60)}`;
  }
}
